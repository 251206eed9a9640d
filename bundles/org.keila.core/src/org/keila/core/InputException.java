package org.keila.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Input that Keila cannot use, as opposed to a fault of its own. The message names the place, the
 * cause and the remedy, and is shown to the user without a stack trace.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final long line;
  private final String problem;
  private final String remedy;

  /**
   * Describes bad input whose place is not known yet.
   *
   * @param problem a sentence on what is wrong, with the offending value
   * @param remedy a sentence on what to do about it
   */
  public InputException(String problem, String remedy) {
    this("", 0, problem, remedy);
  }

  private InputException(String source, long line, String problem, String remedy) {
    super(
        (source.isEmpty() ? "" : source + (line > 0 ? ", line " + line : "") + ": ")
            + (problem + " " + remedy).strip());
    this.source = source;
    this.line = line;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** Explains why a file could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException || !Files.exists(file)) {
      return new InputException("There is no such file.", "Check the name and the folder.")
          .in(file);
    }
    return new InputException(
            "The file cannot be read (" + reason(cause) + ").",
            "Check that it is a whole file that you may read.")
        .in(file);
  }

  /** Explains why a file could not be written. */
  public static InputException unwritable(Path file, IOException cause) {
    String reason = reason(cause);
    boolean full = reason.matches("(?i).*(space|too large|quota|disk full).*");
    return new InputException(
            "The file cannot be written (" + reason + ").",
            full
                ? "Make room on the disk, or save it on another."
                : reason.contains("another process")
                    ? "Close it in the program that has it open."
                    : reason.equals("it is read-only")
                        ? "Choose another name, or allow writing to it."
                        : "Choose an existing folder that you may write to.")
        .in(file);
  }

  private static String reason(IOException cause) {
    if (cause.getCause() instanceof IOException first) {
      return reason(first);
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such folder";
    }
    String text =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(text, cause.getClass().getSimpleName());
  }

  /** Names the file or the option, unless one is named already. */
  public InputException in(String place) {
    return source.isEmpty() ? new InputException(place, line, problem, remedy) : this;
  }

  /** Names the file, unless one is named already. */
  public InputException in(Path file) {
    return in(file.toString());
  }

  /** Names the file and the line, counted from 1, unless a place is named already. */
  public InputException at(Path file, long lineNumber) {
    return source.isEmpty()
        ? new InputException(file.toString(), lineNumber, problem, remedy)
        : this;
  }

  /** Returns the file or the option, or an empty text. */
  public String source() {
    return source;
  }

  /** Returns the line, counted from 1, or 0. */
  public long line() {
    return line;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }

  /** Returns the problem and the remedy without the place, for showing at that place. */
  public String explanation() {
    return (problem + " " + remedy).strip();
  }
}
