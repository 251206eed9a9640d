package org.keila.cli;

import java.nio.file.Path;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;

/** One word that can follow {@code keila}. Its options and its help are derived from its inputs. */
public interface Command {
  /** Returns one sentence on what it does. */
  String summary();

  /** Returns the heading under which help lists it. */
  default String task() {
    return "Work on a project";
  }

  List<Input<?>> inputs();

  /** Returns the inputs of one command line, which may bring a plug-in into play. */
  default List<Input<?>> inputs(List<String> words, Path folder) {
    return inputs();
  }

  /**
   * Does the work.
   *
   * @return the exit status
   * @throws InputException for bad input, which gives status 2
   */
  int run(Arguments arguments, Terminal terminal);
}
