package org.keila.project.internal.binding;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.keila.core.format.ContentHash;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;

/**
 * What a study gives for one input. Making one reads no data.
 *
 * @param description the value for people
 * @param fingerprint a text that changes whenever the value does
 * @param supply adds the value to the arguments, and reads its data
 */
public record Binding(
    String name,
    String description,
    String fingerprint,
    BiFunction<Arguments, Loading, Arguments> supply) {
  static Binding ofWords(String name, List<String> words) {
    return new Binding(
        name,
        String.join(" ", words),
        words.toString(),
        (arguments, loading) -> arguments.with(name, words));
  }

  /** The value is given under the input's name, and the caller has matched its type. */
  static <T> Binding ofValue(
      String name,
      InputType<T> type,
      String description,
      String fingerprint,
      Function<Loading, T> value) {
    return new Binding(
        name,
        description,
        fingerprint,
        (arguments, loading) ->
            arguments.withValue(Input.of(name, type, description), value.apply(loading)));
  }

  /** Adds the values of some bindings to arguments. */
  public static Arguments supply(List<Binding> bindings, Arguments start, Loading loading) {
    Arguments arguments = start;
    for (Binding binding : bindings) {
      arguments = binding.supply().apply(arguments, loading);
    }
    return arguments;
  }

  /** Returns the SHA-256 of the fingerprint. */
  public String sha256() {
    return ContentHash.of(fingerprint);
  }
}
