package org.keila.numerics;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the back end. OpenBLAS is the default and Colt its stand-in. The system property {@code
 * keila.backend}, or else the environment variable {@code KEILA_BACKEND}, set to {@code colt} or
 * {@code openblas} sends all work to that one.
 */
public final class Backends {
  private static final String TUNED = "org.keila.numerics.openblas.OpenBlas";
  private static final LinearAlgebra PORTABLE = new ColtAlgebra();
  private static final LinearAlgebra STANDARD = choose();
  private static volatile @Nullable String failure;

  private Backends() {}

  /** Returns the back end that {@link ComplexMatrix} uses. */
  public static LinearAlgebra standard() {
    return STANDARD;
  }

  /** Returns the back end in plain Java, which runs everywhere. */
  public static LinearAlgebra portable() {
    return PORTABLE;
  }

  /** Loads OpenBLAS, once, and returns it if it runs on this machine. */
  public static Optional<LinearAlgebra> tuned() {
    return Loaded.TUNED_BACKEND;
  }

  /** Returns a sentence for the user if OpenBLAS is missing, or was needed and did not load. */
  public static Optional<String> notice() {
    return Optional.ofNullable(failure)
        .map(
            cause ->
                "OpenBLAS did not load ("
                    + cause
                    + "), so Colt is used: the results are the same, but large arrays are slower.");
  }

  private static LinearAlgebra choose() {
    String wanted = System.getProperty("keila.backend", System.getenv("KEILA_BACKEND"));
    if ("colt".equalsIgnoreCase(wanted) || !installed()) {
      return PORTABLE;
    }
    if ("openblas".equalsIgnoreCase(wanted)) {
      return tuned().orElse(PORTABLE);
    }
    return new SizedAlgebra(PORTABLE, () -> tuned().orElse(PORTABLE));
  }

  /** Looks for the bundle and a native fragment, which costs far less than loading them. */
  private static boolean installed() {
    try {
      Class<?> type = Class.forName(TUNED, false, Backends.class.getClassLoader());
      if (Boolean.TRUE.equals(type.getMethod("hasNativeLibrary").invoke(null))) {
        return true;
      }
      failure = "there is no native library for this platform";
    } catch (ReflectiveOperationException | LinkageError e) {
      failure = "it is not installed";
    }
    return false;
  }

  private static final class Loaded {
    static final Optional<LinearAlgebra> TUNED_BACKEND = load();

    private static Optional<LinearAlgebra> load() {
      try {
        return Optional.of(
            Class.forName(TUNED).asSubclass(LinearAlgebra.class).getConstructor().newInstance());
      } catch (ReflectiveOperationException | LinkageError e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        failure = cause.toString().lines().findFirst().orElse("");
        return Optional.empty();
      }
    }
  }
}
