package org.keila.project;

import java.time.Instant;

/**
 * One version of a project: a git commit that changed its files.
 *
 * @param id the commit's id, in full
 * @param message the first line of the commit's message
 */
public record Snapshot(String id, Instant time, String author, String message) {
  /** Returns the id as git abbreviates it. */
  public String shortId() {
    return id.substring(0, 7);
  }
}
