package org.keila.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keila.cli.project.HistoryCommand;
import org.keila.cli.project.RunCommand;
import org.keila.core.InputException;
import org.keila.core.engine.Engine;

/** The commands: one for each installed engine, and those on projects. */
final class Commands {
  private static final Map<String, Supplier<Command>> ON_PROJECTS = new LinkedHashMap<>();

  static {
    // A constructor reference would load EMF for every command, and checking its signature is slow.
    ON_PROJECTS.put("run", () -> new RunCommand());
    ON_PROJECTS.put("history", () -> new HistoryCommand());
  }

  private Commands() {}

  /** Returns every command that works, engines first. */
  static Map<String, Command> all() {
    Map<String, Command> all = new LinkedHashMap<>();
    // Asking for all that help prints leaves out an engine that would throw there.
    Engine.CATALOGUE
        .ask(engine -> engine.summary() + engine.task().length() + engine.inputs())
        .keySet()
        .forEach(id -> all.put(id, get(id)));
    ON_PROJECTS.keySet().forEach(name -> all.put(name, get(name)));
    return all;
  }

  static Command get(String name) {
    Supplier<Command> own = ON_PROJECTS.get(name);
    if (own != null) {
      return own.get();
    }
    if (!Engine.CATALOGUE.ids().contains(name)) {
      List<String> names =
          Stream.concat(Engine.CATALOGUE.ids().stream(), ON_PROJECTS.keySet().stream()).toList();
      throw new InputException(
          "There is no command or project '" + name + "'.",
          Spelling.hint(name, names) + "keila --help lists the commands.");
    }
    return new EngineCommand(name, Engine.CATALOGUE.get(name));
  }
}
