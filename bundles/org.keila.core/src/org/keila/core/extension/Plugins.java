package org.keila.core.extension;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what has gone wrong with plug-ins, so that the user hears of each by name. */
public final class Plugins {
  private static final Set<String> PROBLEMS = new CopyOnWriteArraySet<>();

  private Plugins() {}

  /**
   * Notes a problem.
   *
   * @param problem a clause such as "its method 'x' did not load"
   */
  public static void report(String plugin, String problem) {
    PROBLEMS.add("The plug-in " + plugin + " has a fault: " + problem + ".");
  }

  /** Returns a sentence on each problem met so far. */
  public static List<String> problems() {
    return List.copyOf(PROBLEMS);
  }

  /**
   * Returns the third-party plug-in whose contributed class was running when a fault was thrown.
   */
  public static Optional<String> blame(Throwable fault) {
    List<Declaration> foreign =
        Declaration.all().stream().filter(declaration -> !declaration.isBuiltIn()).toList();
    return Stream.of(fault.getStackTrace())
        .flatMap(
            frame ->
                foreign.stream()
                    .filter(
                        declaration ->
                            (frame.getClassName() + "$")
                                .startsWith(declaration.attribute("class") + "$")))
        .map(Declaration::plugin)
        .findFirst();
  }

  /**
   * Returns what a contribution returned. If that is null, it throws a fault for which {@link
   * #blame} names the contribution's plug-in.
   *
   * @since 0.2.0
   */
  public static <T> T returned(Object contribution, @Nullable T value) {
    if (value == null) {
      String type = contribution.getClass().getName();
      IllegalStateException fault = new IllegalStateException(type + " returned null");
      fault.setStackTrace(
          Stream.concat(
                  Stream.of(new StackTraceElement(type, "", null, -1)),
                  Stream.of(fault.getStackTrace()))
              .toArray(StackTraceElement[]::new));
      throw fault;
    }
    return value;
  }

  /**
   * Tells whether a contribution is another team's, and not Keila's own.
   *
   * @since 0.2.0
   */
  public static boolean isForeign(Object contribution) {
    return !Declaration.isBuiltIn(contribution.getClass().getName());
  }
}
