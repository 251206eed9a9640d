package org.keila.formats.cst;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.field.AngleGrid;
import org.keila.numerics.ComplexMatrix;

/**
 * Saves patterns as CST far-field sources, one file an element, about their common phase origin.
 */
public final class FfsWriter implements FormatWriter {
  private static final String HEADER =
      """
      // CST Farfield Source File

      // Version:
      3.0

      // Data Type
      Farfield

      // #Frequencies
      %s

      // Position
      0 0 0

      // zAxis
      0 0 1

      // xAxis
      1 0 0

      // Radiated/Accepted/Stimulated Power , Frequency
      """;

  @Override
  public String title() {
    return "CST far-field source";
  }

  @Override
  public String extension() {
    return "ffs";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.OfPatterns;
  }

  @Override
  public Output open(Destination destination) {
    return new Output() {
      private List<Writer> files = List.of();
      private double watts;

      @Override
      public void write(Result result, Entry chosen) throws IOException {
        PatternSet set =
            inRange(((Value.OfPatterns) chosen.value()).patterns(), destination.warnings());
        if (files.isEmpty()) {
          files = AngleGrid.files(destination, set.elements());
          watts = set.conditions().incidentWatts().orElse(-1);
          for (Writer out : files) {
            begin(out, destination.frequencies(), watts);
          }
        }
        // The powers of all blocks come first, so each block is scaled to the first one's.
        double own = set.conditions().incidentWatts().orElse(watts);
        AngleGrid grid =
            new AngleGrid(
                watts < 0 || own == watts
                    ? set
                    : set.withFields(set.fields().times(Math.sqrt(watts / own))),
                destination.warnings());
        for (int n = 0; n < files.size(); n++) {
          block(files.get(n), grid, n);
        }
      }
    };
  }

  private static void begin(Writer out, List<Frequency> frequencies, double watts)
      throws IOException {
    out.write(HEADER.formatted(frequencies.size()));
    for (Frequency frequency : frequencies) {
      out.write(
          "-1\n-1\n"
              + Numbers.exact(watts)
              + "\n"
              + Numbers.exact(frequency.isStated() ? frequency.hertz() : 0)
              + "\n\n");
    }
  }

  private static void block(Writer out, AngleGrid grid, int element) throws IOException {
    double[] theta = grid.theta();
    double[] phi = grid.phi();
    out.write(
        "\n// >> Total #phi samples, total #theta samples\n"
            + phi.length
            + " "
            + theta.length
            + "\n\n");
    out.write("// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n");
    for (int p = 0; p < phi.length; p++) {
      for (int t = 0; t < theta.length; t++) {
        out.write(
            Numbers.exact(phi[p])
                + " "
                + Numbers.exact(theta[t])
                + " "
                + grid.row(element, t, p)
                + "\n");
      }
    }
    out.flush();
  }

  /** CST takes even steps of θ from 0° to 180°, and of φ from 0° to 360° with both ends. */
  private static PatternSet inRange(PatternSet set, Warnings warnings) {
    Directions own = set.directions();
    if (!own.isWholeSphere() && !own.isHalfSpace()) {
      throw new InputException(
          "CST needs the whole sphere, but the patterns have " + own + ".",
          "Save them as .ffd, .csv, .mat or .npz.");
    }
    double[] theta =
        steps(
            Arrays.stream(own.thetas()).map(angle -> Math.abs(Math.IEEEremainder(angle, 360))),
            180);
    double[] phi = steps(Arrays.stream(own.phis()).map(angle -> (angle % 360 + 360) % 360), 360);
    Directions grid = Directions.grid(theta, phi);
    Directions covered = grid.within(own).orElseThrow();
    int[] kept =
        IntStream.range(0, grid.size())
            .filter(
                i ->
                    grid.theta(i) >= covered.theta(0)
                        && grid.theta(i) <= covered.theta(covered.size() - 1))
            .toArray();
    if (kept.length != covered.size() || (own.isWholeSphere() && kept.length < grid.size())) {
      throw new InputException(
          "The patterns do not reach all of CST's grid, which has both poles.",
          "Save them as .ffd, .csv, .mat or .npz.");
    }
    PatternSet resampled =
        PatternSet.aligned(
                List.of(
                    PatternSet.of(
                        set.frequency(), covered, ComplexMatrix.zeros(1, covered.columns())),
                    set),
                warnings)
            .get(1);
    if (kept.length < grid.size()) {
      warnings.add("CST needs the whole sphere, so the field below the horizon is saved as zero.");
    }
    return new PatternSet(
        set.frequency(),
        grid,
        resampled
            .fields()
            .beside(ComplexMatrix.zeros(set.elements(), grid.columns() - covered.columns())),
        set.conditions());
  }

  /** Returns even steps from 0 to an end, as long as the usual step among some angles. */
  private static double[] steps(DoubleStream angles, double end) {
    double[] sorted =
        angles.map(angle -> Math.rint(angle * 1e6) / 1e6).distinct().sorted().toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .sorted()
            .toArray();
    return Directions.evenly(
        0,
        end,
        (int) Math.round(end / Math.max(0.05, gaps.length == 0 ? end : gaps[gaps.length / 2])) + 1);
  }
}
