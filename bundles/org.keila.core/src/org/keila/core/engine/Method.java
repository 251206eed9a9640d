package org.keila.core.engine;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.extension.Catalogue;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;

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
}
