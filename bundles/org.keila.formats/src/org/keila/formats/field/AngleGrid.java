package org.keila.formats.field;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Destination;
import org.keila.core.format.NaturalOrder;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;

/** Patterns as every θ with every φ, both rising, which is how solvers' files must hold them. */
public final class AngleGrid {
  private final PatternSet set;
  private final double[] theta;
  private final double[] phi;
  private final int[] directions;

  /**
   * Lays out a set. Of directions that are listed twice, the first is kept.
   *
   * @throws InputException if it has no phase, or its directions fill no grid
   */
  public AngleGrid(PatternSet set, Warnings warnings) {
    if (!set.conditions().hasPhase()) {
      throw new InputException(
          "The patterns are magnitudes without phase, which this format cannot hold.",
          "Save them as .csv.");
    }
    this.set = set;
    Directions all = set.directions();
    theta = axis(all.thetas());
    phi = axis(all.phis());
    directions = new int[(int) Math.min((long) theta.length * phi.length, all.size() + 1L)];
    Arrays.fill(directions, -1);
    for (int i = all.size() - 1; i >= 0 && directions.length <= all.size(); i--) {
      directions[
              Arrays.binarySearch(theta, all.theta(i) + 0.0) * phi.length
                  + Arrays.binarySearch(phi, all.phi(i) + 0.0)] =
          i;
    }
    if (IntStream.of(directions).anyMatch(i -> i < 0)) {
      throw new InputException(
          "The patterns do not have every θ at every φ, as this format needs.",
          "Save them as .csv or .mat.");
    }
    if (directions.length < all.size()) {
      warnings.add((all.size() - directions.length) + " repeated directions are not saved.");
    }
    if (!all.isSphere()) {
      warnings.add("A cut has no polarisation, so it is saved as Eφ in the plane φ = 0.");
    }
  }

  private static double[] axis(double[] angles) {
    return Arrays.stream(angles).map(angle -> angle + 0.0).sorted().distinct().toArray();
  }

  public double[] theta() {
    return theta.clone();
  }

  public double[] phi() {
    return phi.clone();
  }

  /** Returns the real and imaginary parts of Eθ and Eφ at a point of the grid, parted by blanks. */
  public String row(int element, int thetaIndex, int phiIndex) {
    int i = directions[thetaIndex * phi.length + phiIndex];
    boolean sphere = set.directions().isSphere();
    Complex first = sphere ? set.fields().get(element, 2 * i) : Complex.ZERO;
    Complex second = set.fields().get(element, sphere ? 2 * i + 1 : i);
    return Numbers.exact(first.re())
        + " "
        + Numbers.exact(first.im())
        + " "
        + Numbers.exact(second.re())
        + " "
        + Numbers.exact(second.im());
  }

  /** Opens a file for each element: the destination itself for one, else NAME_1.EXT and so on. */
  public static List<Writer> files(Destination destination, int elements) throws IOException {
    List<Writer> files = new ArrayList<>();
    String name = String.valueOf(destination.file().getFileName());
    int dot = name.lastIndexOf('.');
    requireNoOlder(destination.file(), name.substring(0, dot), name.substring(dot), elements);
    for (int n = 1; n <= elements; n++) {
      Path file =
          destination
              .file()
              .resolveSibling(
                  elements == 1 ? name : name.substring(0, dot) + "_" + n + name.substring(dot));
      files.add(new OutputStreamWriter(destination.files().create(file), StandardCharsets.UTF_8));
    }
    return files;
  }

  /** Files of a larger export would be read with the new ones, as further elements. */
  private static void requireNoOlder(Path file, String stem, String extension, int elements)
      throws IOException {
    Pattern numbered =
        Pattern.compile(Pattern.quote(stem) + "_([1-9]\\d{0,8})" + Pattern.quote(extension));
    try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      List<String> older =
          beside
              .map(other -> numbered.matcher(String.valueOf(other.getFileName())))
              .filter(
                  name ->
                      name.matches()
                          && (elements == 1 || Integer.parseInt(name.group(1)) > elements))
              .map(Matcher::group)
              .sorted(NaturalOrder::compare)
              .toList();
      if (!older.isEmpty()) {
        throw new InputException(
            (older.size() <= 4
                    ? String.join(", ", older)
                    : older.get(0) + " to " + older.get(older.size() - 1))
                + " of an earlier export would stay beside the new files, and be read with them.",
            "Delete them, or choose another name.");
      }
    }
  }
}
