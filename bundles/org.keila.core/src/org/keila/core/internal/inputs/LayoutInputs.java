package org.keila.core.internal.inputs;

import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Sweep;

/**
 * The inputs that place an array's elements and name its ports. A reader needs them where its files
 * do neither.
 */
public final class LayoutInputs {
  public static final InputType<Sweep<Network>> NETWORK_FILE =
      new InputType<>(
          InputType.Kind.FILE, "FILE", (words, context) -> read(words, context).requireNetwork());
  public static final InputType<Positions> POSITIONS_FILE =
      new InputType<>(
          InputType.Kind.FILE, "FILE", (words, context) -> read(words, context).requirePositions());

  public static final Input<Sweep<Network>> NETWORK =
      Input.of("network", NETWORK_FILE, "The S-parameters of the array.");
  public static final Input<Length> SPACING =
      Input.of(
          "spacing",
          InputType.POSITIVE_LENGTH,
          "The step of an even row along x, such as 17.3mm or 0.3lambda.");
  public static final Input<Integer> COLUMNS =
      Input.of(
              "columns",
              InputType.whole(1, 1 << 16),
              "With --spacing, makes a square grid with this many elements along x, numbered along x first.")
          .advanced();
  public static final Input<Positions> POSITIONS =
      Input.of(
          "positions",
          POSITIONS_FILE,
          "A table of positions: element,x_mm,y_mm,z_mm, and any of group,tilt_deg,azimuth_deg,roll_deg.");

  /** The name of the input that chooses among the frequencies of the data. */
  public static final String FREQUENCY = "frequency";

  private LayoutInputs() {}

  /** Reads the files that some words name. */
  public static Dataset read(List<String> words, Inputs context) {
    return DataFiles.read(words.stream().map(context::path).toList(), context);
  }

  /** Returns the positions that the user gave for some ports, if any, matched to them by name. */
  public static Optional<Positions> positions(
      Inputs inputs, List<String> ports, Frequency frequency) {
    inputs.requireAtMostOne(SPACING, POSITIONS);
    return inputs
        .find(SPACING)
        .map(step -> grid(inputs, ports.size(), step.metres(frequency)))
        .or(() -> listed(inputs, ports));
  }

  private static Optional<Positions> listed(Inputs inputs, List<String> ports) {
    try {
      return inputs
          .find(POSITIONS)
          .map(all -> inOrder(all.forElements(ports.size()), ports, inputs.warnings()));
    } catch (InputException e) {
      throw e.in(inputs.text(POSITIONS));
    }
  }

  /** Returns a position for each port, matched by name if both have names. */
  public static Positions inOrder(Positions positions, List<String> ports, Warnings warnings) {
    return PortNames.areStated(ports)
        ? positions.select(
            PortNames.rows(ports, positions.names(), "the table of positions", warnings))
        : positions;
  }

  /** Returns an even row or, with {@link #COLUMNS}, a square grid. */
  public static Positions grid(Inputs inputs, int count, double stepMetres) {
    int columns = inputs.find(COLUMNS).orElse(count);
    if (count % columns != 0) {
      throw new InputException(
          count + " elements do not fill rows of " + columns + ".",
          "Correct --columns, or give --positions.");
    }
    return Positions.grid(columns, count / columns, stepMetres, stepMetres);
  }
}
