package org.keila.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keila.core.Warnings;
import org.keila.core.extension.Catalogue;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;

/**
 * One of the ways in which an engine can work. Such an engine extends this interface with what it
 * asks of a method, and finds its methods in {@code org.keila.core.methods}.
 */
public interface Method {
  /** Returns one sentence on what it does. */
  String summary();

  /** Returns the inputs that it needs beyond those of its engine. */
  default List<Input<?>> inputs() {
    return List.of();
  }

  /** Returns an engine's own inputs, and then those of all its methods. */
  static List<Input<?>> inputsOf(List<Input<?>> own, Catalogue<? extends Method> methods) {
    List<Input<?>> all = new ArrayList<>(own);
    methods.ask(Method::inputs).values().forEach(all::addAll);
    return all;
  }

  /** Declares {@code --method}, whose choices are explained by their summaries. */
  static <M extends Method> Input<M> choice(Catalogue<M> methods, String defaultId) {
    InputType<M> type = InputType.choice(methods).explaining(() -> methods.ask(Method::summary));
    return Input.of("method", type, "The method.").withDefault(defaultId);
  }

  /**
   * Returns those of an engine's inputs that only the methods which are not chosen read.
   *
   * @param declared as {@link #inputsOf} gives them
   * @param words gives what has been typed for an input, if anything
   * @since 0.2.0
   */
  static Set<String> idleInputs(List<Input<?>> declared, Function<Input<?>, List<String>> words) {
    List<String> needed = new ArrayList<>(declared.stream().map(Input::name).toList());
    Inputs context = new Inputs(Arguments.NONE, Warnings.IGNORED);
    for (Input<?> input : declared) {
      List<String> chosen =
          words.apply(input).isEmpty() ? List.of(input.defaultText()) : words.apply(input);
      for (String choice : input.type().explanations().keySet()) {
        if (!chosen.contains(choice)
            && input.type().parse(List.of(choice), context) instanceof Method other) {
          other.inputs().forEach(own -> needed.remove(own.name()));
        }
      }
    }
    return declared.stream()
        .map(Input::name)
        .filter(name -> !needed.contains(name))
        .collect(Collectors.toSet());
  }
}
