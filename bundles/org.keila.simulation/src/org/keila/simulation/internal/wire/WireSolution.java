package org.keila.simulation.internal.wire;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.simulation.Solution;
import org.keila.simulation.Structure;
import org.keila.simulation.internal.MomentMatrix;

/** The currents on some wires for a wave into each port. */
final class WireSolution implements Solution {
  private final Structure structure;
  private final List<Wire> wires;
  private final OptionalDouble ground;
  private final int[] offsets;
  private final double k;
  private final ComplexMatrix s;

  /** A row for each port, with 1 W incident on it. */
  private final ComplexMatrix currents;

  WireSolution(
      Structure structure,
      List<Wire> wires,
      OptionalDouble ground,
      int[] offsets,
      ComplexMatrix z) {
    this.structure = structure;
    this.wires = wires;
    this.ground = ground;
    this.offsets = offsets;
    k = structure.frequency().wavenumber();
    int[] fed =
        IntStream.range(0, wires.size()).filter(n -> structure.radiators().get(n).fed()).toArray();
    double[] gaps = new double[2 * fed.length * z.rows()];
    for (int port = 0; port < fed.length; port++) {
      double[] feed = wires.get(fed[port]).feed(k);
      for (int i = 0; i < feed.length; i++) {
        gaps[2 * (port * z.rows() + offsets[fed[port]] + i)] =
            structure.radiators().get(fed[port]).reversed() ? -feed[i] : feed[i];
      }
    }
    ComplexMatrix feeds = ComplexMatrix.wrap(fed.length, z.rows(), gaps);
    ComplexMatrix perVolt = z.solve(feeds.transpose());
    ComplexMatrix identity = ComplexMatrix.identity(fed.length);
    // The ports' voltages are √(2·50 Ω·1 W)·(I + S), and I + S = 2·(I + 50 Ω·Y)⁻¹.
    ComplexMatrix volts =
        identity.plus(feeds.times(perVolt).times(Network.FIFTY_OHMS)).inverse().times(2);
    s = volts.minus(identity);
    currents = perVolt.times(volts.times(Math.sqrt(2 * Network.FIFTY_OHMS.re()))).transpose();
  }

  @Override
  public ComplexMatrix s() {
    return s;
  }

  @Override
  public boolean isGrounded() {
    return ground.isPresent();
  }

  @Override
  public Result details() {
    return Result.at(structure.frequency())
        .figure("unknowns", "Unknowns", currents.columns(), Unit.COUNT)
        .text("deck", "NEC deck", NecDeck.of(structure, wires, ground))
        .detail()
        .build();
  }

  @Override
  public ComplexMatrix fields(Directions directions) {
    return MomentMatrix.farField(currents, directions, this::functions);
  }

  private ComplexMatrix functions(Directions some) {
    double[] values = new double[2 * currents.columns() * some.columns()];
    List<Position> towards = some.unitVectors();
    List<Position> thetas =
        IntStream.range(0, some.size())
            .mapToObj(i -> Position.alongTheta(some.theta(i), some.phi(i)))
            .toList();
    List<Position> phis =
        IntStream.range(0, some.size()).mapToObj(i -> Position.alongPhi(some.phi(i))).toList();
    IntStream.range(0, wires.size())
        .parallel()
        .forEach(
            n -> {
              Wire wire = wires.get(n);
              Wire image = wire.image(ground.orElse(0));
              for (int i = 0; i < some.size(); i++) {
                int at = 2 * (offsets[n] * some.columns() + 2 * i);
                if (ground.isEmpty() || towards.get(i).z() > -1e-9) {
                  add(
                      wire,
                      towards.get(i),
                      wire.along().dot(thetas.get(i)),
                      wire.along().dot(phis.get(i)),
                      values,
                      at,
                      2 * some.columns());
                }
                if (ground.isPresent() && towards.get(i).z() > -1e-9) {
                  add(
                      image,
                      towards.get(i),
                      -image.along().dot(thetas.get(i)),
                      -image.along().dot(phis.get(i)),
                      values,
                      at,
                      2 * some.columns());
                }
              }
            });
    return ComplexMatrix.wrap(currents.columns(), some.columns(), values);
  }

  /**
   * Adds the far field of each function of a wire: −j·30 Ω·k times the transform of its current.
   */
  private void add(
      Wire wire,
      Position towards,
      double theta,
      double phi,
      double[] values,
      int first,
      int stride) {
    double c = wire.along().dot(towards);
    double across = 1 - c * c;
    if (across < 1e-10) {
      return;
    }
    double kd = k * wire.step();
    double turnRe = Math.cos(kd * c);
    double turnIm = Math.sin(kd * c);
    double sin = Math.sin(kd);
    // The last factor is that of a current on the wire's surface, as the matrix has it.
    double scale =
        WireReactions.OHMS
            / (sin * across)
            * (1 - k * k * wire.radius() * wire.radius() * across / 8);
    double whole = 2 * (turnRe - Math.cos(kd)) * scale;
    double phase = k * towards.dot(wire.start());
    double re = Math.sin(phase);
    double im = -Math.cos(phase);
    int at = first;
    for (int node = 0; node < wire.segments(); node++) {
      if (node >= wire.firstNode()) {
        double odd = node == 0 ? (turnIm - c * sin) * scale : 0;
        double even = node == 0 ? whole / 2 : whole;
        double fieldRe = re * even - im * odd;
        double fieldIm = im * even + re * odd;
        values[at] += theta * fieldRe;
        values[at + 1] += theta * fieldIm;
        values[at + 2] += phi * fieldRe;
        values[at + 3] += phi * fieldIm;
        at += stride;
      }
      double next = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = next;
    }
  }
}
