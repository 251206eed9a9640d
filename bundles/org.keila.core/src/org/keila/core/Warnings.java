package org.keila.core;

/** Takes the sentences that a user should read beside a result. May be called from any thread. */
@FunctionalInterface
public interface Warnings {
  Warnings IGNORED = text -> {};

  void add(String text);
}
