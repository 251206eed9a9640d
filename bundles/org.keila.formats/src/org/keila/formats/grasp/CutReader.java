package org.keila.formats.grasp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Numbers;
import org.keila.formats.field.Basis;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;

/**
 * Reads GRASP's spherical cuts: each a caption, a line of seven numbers, and rows. A set of cuts
 * ends where its first cut comes again.
 */
public final class CutReader implements FormatReader {
  private record Cut(
      double start,
      double step,
      int count,
      double constant,
      boolean polar,
      Components components) {}

  @Override
  public String title() {
    return "GRASP cuts";
  }

  @Override
  public List<Input<?>> settings() {
    return Components.settings();
  }

  @Override
  public Confidence recognise(FileHead head) {
    List<String> lines = head.lines(3);
    for (int i = 0; i + 1 < lines.size(); i++) {
      int below = new StringTokenizer(lines.get(i + 1)).countTokens();
      if ((below == 4 || below == 6)
          && isSpecification(lines.get(i))
          && lines.get(i).matches("(\\S+\\s+){2}\\d+\\s+\\S+\\s+-?[1-9]\\s+[12]\\s+[23]")
          && !lines.get(0).startsWith("#")) {
        return Confidence.CERTAIN;
      }
    }
    return head.extension().equals("cut") ? Confidence.LIKELY : Confidence.NO;
  }

  private static boolean isSpecification(String line) {
    return new StringTokenizer(line).countTokens() == 7
        && line.matches("([-+.\\deEdD]+\\s+){4}-?\\d+\\s+\\d\\s+\\d");
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    List<Supplier<PatternSet>> sets =
        TextFile.read(file, settings.warnings(), text -> sets(text, settings));
    return Components.blocks(sets, List.of(), settings).dataset(file, settings.warnings());
  }

  private static List<Supplier<PatternSet>> sets(TextFile text, Inputs settings)
      throws IOException {
    String caption = text.expect("its first cut").lowerCase();
    text.back();
    Cut first = cut(text);
    Basis.Conversion basis = first.components().basis().chosen(settings);
    Conditions conditions = first.components().conditions(caption);
    List<Supplier<PatternSet>> sets = new ArrayList<>();
    Samples samples = new Samples();
    rows(text, first, samples);
    int size = 0;
    while (text.next()) {
      text.back();
      Cut cut = cut(text);
      if (!cut.components().equals(first.components())) {
        throw new InputException(
            "The cuts are in different polarisation bases.", "Export them all in one.");
      }
      if (cut.equals(first)) {
        size = samples.size();
        sets.add(samples.spooled(basis, conditions));
        samples = new Samples();
      }
      rows(text, cut, samples);
    }
    if (samples.size() < size) {
      throw TextFile.cutOff(
          "in its last set of cuts, after " + samples.size() + " of " + size + " directions");
    }
    sets.add(samples.spooled(basis, conditions));
    return sets;
  }

  private static Cut cut(TextFile text) throws IOException {
    // The caption may be blank, and then it has been skipped.
    if (!isSpecification(text.expect("a cut").text())) {
      text.expect("the line that describes a cut");
    }
    NumberRow row =
        NumberRow.withCommas()
            .read(text, 7, "a cut: start, step, count, constant, ICOMP, ICUT and NCOMP");
    Components components = Components.of(row.get(4), row.get(6), text.warnings());
    if (row.get(5) != 1 && row.get(5) != 2) {
      throw new InputException(
          "ICUT is " + Numbers.exact(row.get(5)) + ", neither a polar nor a conical cut.",
          "Export spherical cuts.");
    }
    return new Cut(
        row.get(0),
        row.get(1),
        Limits.count(row.get(2), Limits.DIRECTIONS, "directions"),
        row.get(3),
        row.get(5) == 1,
        components);
  }

  private static void rows(TextFile text, Cut cut, Samples samples) throws IOException {
    NumberRow row = NumberRow.withCommas();
    List<FieldVector> fields = new ArrayList<>();
    for (int i = 0; i < cut.count(); i++) {
      row.next(text, 4, i, cut.count());
      fields.add(new FieldVector(cut.components().first(row), cut.components().second(row)));
    }
    // Round a pole, GRASP repeats the Eθ and Eφ of φ = 0, though θ̂ and φ̂ turn.
    boolean repeated =
        !cut.polar()
            && cut.constant() % 180 == 0
            && cut.components().code() == 1
            && fields.stream().allMatch(fields.get(0)::equals);
    for (int i = 0; i < cut.count(); i++) {
      double angle = cut.start() + i * cut.step();
      FieldVector field =
          repeated
              ? new Polarisation(fields.get(0).theta(), fields.get(0).phi())
                  .at(cut.constant() % 360 == 0 ? angle : -angle)
              : fields.get(i);
      samples.add(
          cut.polar() ? angle : cut.constant(),
          cut.polar() ? cut.constant() : angle,
          field.theta(),
          field.phi());
    }
  }
}
