package org.keila.simulation.internal.wire;

import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.result.Value;
import org.keila.core.units.Numbers;
import org.keila.simulation.Radiator;
import org.keila.simulation.Structure;

/**
 * Saves simulated wires as a NEC-2 deck that drives each port in turn behind 50 Ω, so that Keila
 * can read its listing.
 */
public final class NecDeck implements FormatWriter {
  private static final String HEAD =
      "CM Written by Keila. Each port is driven in turn, behind 50 ohms.\n";

  /**
   * NEC's source is as wide as its segment, so each wire has as many segments as give Keila's gap.
   */
  static String of(Structure structure, List<Wire> wires, OptionalDouble ground) {
    StringBuilder deck =
        new StringBuilder(
            HEAD
                + (ground.orElse(0) == 0
                    ? ""
                    : "CM The ground plane is moved to z = 0, and the wires with it.\n")
                + "CE\n");
    StringBuilder loads = new StringBuilder();
    StringBuilder runs = new StringBuilder();
    for (int n = 0; n < wires.size(); n++) {
      Wire wire = wires.get(n);
      Radiator radiator = structure.radiators().get(n);
      boolean backwards = radiator.reversed() && !wire.grounded();
      double gaps = wire.length() / wire.gap(structure.frequency().wavenumber());
      int segments = wire.grounded() ? (int) Math.round(gaps) : (int) Math.round(gaps) | 1;
      deck.append("GW ").append(n + 1).append(' ').append(segments);
      // NEC counts a port's sign along its wire, so a reversed dipole is drawn backwards.
      (backwards ? Stream.of(wire.end(), wire.start()) : Stream.of(wire.start(), wire.end()))
          .flatMap(end -> Stream.of(end.x(), end.y(), end.z() - ground.orElse(0)))
          .forEach(
              metres ->
                  deck.append(' ').append(Numbers.significant(Math.rint(metres * 1e9) / 1e9, 7)));
      deck.append(' ').append(Numbers.significant(wire.radius(), 6)).append('\n');

      String source = (n + 1) + " " + (wire.grounded() ? 1 : segments / 2 + 1);
      if (radiator.fed()) {
        loads
            .append("LD 4 ")
            .append(source)
            .append(source.substring(source.indexOf(' ')))
            .append(" 50 0\n");
        runs.append("EX 0 ")
            .append(source)
            .append(radiator.reversed() && !backwards ? " 0 -1 0\n" : " 0 1 0\n")
            .append(ground.isPresent() ? "RP 0 19" : "RP 0 37")
            .append(" 72 1000 0 0 5 5\n");
      }
    }
    return deck
        + (ground.isPresent() ? "GE 1\nGN 1\n" : "GE 0\n")
        + loads
        + "FR 0 1 0 0 "
        + Numbers.significant(structure.frequency().hertz() / 1e6, 10)
        + " 0\n"
        + runs
        + "EN\n";
  }

  @Override
  public String title() {
    return "NEC-2 deck";
  }

  @Override
  public String extension() {
    return "nec";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.Text text && text.text().startsWith(HEAD);
  }

  @Override
  public Output open(Destination destination) {
    if (destination.frequencies().size() > 1) {
      throw new InputException("A deck is for one frequency.", "Choose it with --frequency.");
    }
    return (result, chosen) -> {
      Writer out = destination.text();
      out.write(((Value.Text) chosen.value()).text());
      out.flush();
      if (result.find("dummies").isPresent()) {
        destination
            .warnings()
            .add("In the deck, the dummy elements are ports like the others, on 50 Ω.");
      }
    };
  }
}
