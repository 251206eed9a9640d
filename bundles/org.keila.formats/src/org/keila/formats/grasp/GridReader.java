package org.keila.formats.grasp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PlaneGrid;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/** Reads GRASP's far-field grids: captions, codes, the centre of each set, and then the sets. */
public final class GridReader implements FormatReader {
  private static final int THETA_PHI = 7;

  /** Takes the samples of a set. */
  private interface Cells {
    void set(int column, int row, Complex first, Complex second);
  }

  @Override
  public String title() {
    return "GRASP grid";
  }

  @Override
  public List<Input<?>> settings() {
    return Components.settings();
  }

  @Override
  public Confidence recognise(FileHead head) {
    boolean marked =
        head.text().startsWith("VERSION: TICRA")
            || (head.text().contains("++++") && head.lines(200).contains("++++"));
    return marked
        ? Confidence.CERTAIN
        : head.extension().equals("grd") ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          StringBuilder captions = new StringBuilder();
          while (!text.expect("the line ++++").text().startsWith("++++")) {
            captions.append(text.lowerCase()).append('\n');
          }
          NumberRow row =
              NumberRow.withCommas().read(text.expect("its type"), 1, "the type of file");
          row.read(text.expect("its codes"), 4, "NSET, ICOMP, NCOMP and IGRID");
          int count = Limits.count(row.get(0), Limits.FREQUENCIES, "sets");
          Components components = Components.of(row.get(1), row.get(2), text.warnings());
          int grid = (int) row.get(3);
          if (!List.of(1, 4, 5, 6, THETA_PHI, 9, 10).contains(grid)) {
            throw new InputException(
                "IGRID " + grid + " is a near field on a plane or a cylinder, or is unknown.",
                "Export a spherical far-field grid.");
          }
          List<Position> centres = new ArrayList<>();
          while (centres.size() < count) {
            row.read(text.expect("the centres of its sets"), 2, "a centre");
            centres.add(new Position(row.get(0), row.get(1), 0));
          }
          List<Supplier<PatternSet>> sets = new ArrayList<>();
          for (Position centre : centres) {
            sets.add(
                set(
                    text,
                    grid,
                    centre,
                    components,
                    components.conditions(captions.toString()),
                    settings));
          }
          if (text.next()) {
            throw new InputException("The file goes on after its last set.", "Check its counts.");
          }
          return Components.blocks(sets, frequencies(captions.toString()), settings)
              .dataset(file, settings.warnings());
        });
  }

  /**
   * Reads "FREQUENCIES [GHz]:" with a list under it, or the older "FREQUENCY:" with a list or a
   * range.
   */
  private static List<Frequency> frequencies(String captions) {
    Matcher list = Pattern.compile("frequencies \\[(\\w+)]:([-+.\\de\\s]*)\n").matcher(captions);
    if (list.find()) {
      return Stream.of(list.group(2).strip().split("\\s+", -1))
          .map(number -> Frequency.parse(number + list.group(1)))
          .toList();
    }
    Pattern one = Pattern.compile("[-+.\\d][-+.\\de]* *[kmgt]?hz");
    List<Frequency> all = new ArrayList<>();
    for (MatchResult line :
        Pattern.compile("(?m)frequency: (.*(\\n[-+.\\d].*hz.*){0,999})|frequency:(\\S.*)")
            .matcher(captions)
            .results()
            .toList()) {
      List<Frequency> listed =
          one.matcher(line.group()).results().map(found -> Frequency.parse(found.group())).toList();
      Matcher count = Pattern.compile("number_of_frequencies: *(\\S+)").matcher(line.group());
      all.addAll(
          listed.size() == 2 && count.find()
              ? Arrays.stream(
                      Directions.evenly(
                          listed.get(0).hertz(),
                          listed.get(1).hertz(),
                          Limits.count(
                              Decimals.require(count.group(1)), Limits.FREQUENCIES, "frequencies")))
                  .mapToObj(Frequency::new)
                  .toList()
              : listed);
    }
    return all;
  }

  private static Supplier<PatternSet> set(
      TextFile text,
      int grid,
      Position centre,
      Components components,
      Conditions conditions,
      Inputs settings)
      throws IOException {
    NumberRow ends =
        NumberRow.withCommas().read(text.expect("the limits of a set"), 4, "the limits of a set");
    NumberRow counts =
        NumberRow.withCommas().read(text.expect("the counts of a set"), 3, "NX, NY and KLIMIT");
    // The EDX grids 9 and 10 are 4 and 6 with the azimuth counted the other way.
    double sign = grid >= 9 ? -1 : 1;
    PlaneGrid.Steps x = steps(sign * ends.get(0), sign * ends.get(2), counts.get(0), centre.x());
    PlaneGrid.Steps y = steps(ends.get(1), ends.get(3), counts.get(1), centre.y());
    Limits.count((double) x.count() * y.count(), Limits.DIRECTIONS, "directions");
    boolean ragged = counts.get(2) == 1;
    Basis.Conversion basis = components.basis().chosen(settings);
    if (grid == THETA_PHI) {
      Samples samples = new Samples();
      rows(
          text,
          x,
          y,
          ragged,
          components,
          (column, row, first, second) -> samples.add(y.at(row), x.at(column), first, second));
      Limits.count(samples.size(), Limits.DIRECTIONS, "directions");
      return samples.spooled(basis, conditions);
    }
    PlaneGrid plane =
        new PlaneGrid(
            switch (grid) {
              case 1 -> PlaneGrid.Kind.UV;
              case 5 -> PlaneGrid.Kind.ELEVATION_AND_AZIMUTH;
              case 4, 9 -> PlaneGrid.Kind.ELEVATION_OVER_AZIMUTH;
              default -> PlaneGrid.Kind.AZIMUTH_OVER_ELEVATION;
            },
            x,
            y);
    rows(text, x, y, ragged, components, plane::set);
    return plane
        .toRings(components.hasPhase() ? basis : Basis.LUDWIG_X.chosen(settings), text.warnings())
        .spooled(Basis.AS_IT_IS, conditions);
  }

  /** The centre of a set is counted in steps. */
  private static PlaneGrid.Steps steps(double from, double to, double stated, double centre) {
    int count = Limits.count(stated, Limits.DIRECTIONS, "points a side");
    double step = count == 1 ? 0 : (to - from) / (count - 1);
    return new PlaneGrid.Steps(from + centre * step, step, count);
  }

  private static void rows(
      TextFile text,
      PlaneGrid.Steps x,
      PlaneGrid.Steps y,
      boolean ragged,
      Components components,
      Cells cells)
      throws IOException {
    NumberRow numbers = NumberRow.withCommas();
    for (int row = 0; row < y.count(); row++) {
      double from = 0;
      double length = x.count();
      if (ragged) {
        numbers.read(
            text.expect("row " + (row + 1) + " of the grid"), 2, "a row's start and length");
        from = numbers.get(0) - 1;
        length = numbers.get(1);
        if (length > 0 && (from < 0 || from + length > x.count())) {
          throw new InputException("The row lies outside the grid.", "Export the file again.");
        }
      }
      for (int column = (int) from; length > 0 && column < from + length; column++) {
        numbers.next(text, 4, row * x.count() + column, x.count() * y.count());
        cells.set(column, row, components.first(numbers), components.second(numbers));
      }
    }
  }
}
