package org.keila.core.input;

import java.util.List;
import java.util.stream.Stream;
import org.keila.core.internal.inputs.LayoutInputs;

/**
 * The inputs of the plug-in that is running, which keep their names whatever Keila calls its own.
 * One of Keila's that has such a name is given as {@code keila-NAME} meanwhile.
 *
 * @since 0.2.0
 */
public record Claims(List<Input<?>> inputs) {
  public static final Claims NONE = new Claims(List.of());

  /** What comes before the name of an input of Keila's that has made way. */
  public static final String PREFIX = "keila-";

  public Claims {
    inputs = List.copyOf(inputs);
  }

  /** Returns these with those of another plug-in. */
  public Claims and(Claims other) {
    return new Claims(InputList.of(inputs).and(other.inputs));
  }

  /** Returns the name under which an input is given. */
  public String nameOf(Input<?> input) {
    return inputs.stream().anyMatch(own -> displaces(own, input))
            && inputs.stream().noneMatch(input::equals)
        ? PREFIX + input.name()
        : input.name();
  }

  /** Returns the inputs as they are offered: the plug-in's, and the others under their names. */
  public List<Input<?>> offered(List<Input<?>> all) {
    return InputList.of(
            Stream.concat(
                    all.stream().<Input<?>>map(input -> input.named(nameOf(input))),
                    inputs.stream())
                .toList())
        .distinct();
  }

  /** A plug-in may take one of Keila's inputs as it is, or read the same data under its name. */
  private static boolean displaces(Input<?> own, Input<?> other) {
    return own.name().equals(other.name())
        && !own.help().equals(other.help())
        && !own.name().equals(LayoutInputs.FREQUENCY)
        && !(own.type().equals(other.type()) && own.type().kind().allowsFile());
  }
}
