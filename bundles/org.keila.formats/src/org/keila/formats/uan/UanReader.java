package org.keila.formats.uan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/** Reads a UAN pattern: parameters, then rows of θ, φ, the gains of Eθ and Eφ, and their phases. */
public final class UanReader implements FormatReader {
  @Override
  public String title() {
    return "UAN pattern";
  }

  @Override
  public List<Input<?>> settings() {
    return Basis.SETTINGS;
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.lines(10).stream().anyMatch(line -> line.startsWith("begin_<parameters>"))
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          Map<String, String> keys = parameters(text);
          // Gain is referred to the power that the port accepts: |r·E|² = G·η·P/2π.
          double watts = number(keys, "netinputpower");
          if (!(watts > 0)) {
            settings.warnings().add(Samples.losesLevels("gain"));
          }
          if (keys.getOrDefault("referencepoint", "").matches("(.*\\s)?[^e\\s]*[1-9].*")) {
            settings
                .warnings()
                .add(
                    "It has the reference point "
                        + keys.get("referencepoint")
                        + ", which its phases are referred to.");
          }
          Samples samples =
              rows(text, keys, watts > 0 ? Math.sqrt(watts / Samples.WATTS_OF_GAIN) : 1);
          double hertz = number(keys, "frequencyhz");
          PatternBlocks blocks = new PatternBlocks();
          blocks.add(
              hertz > 0 ? Limits.frequency(hertz, 1) : Frequency.UNSTATED,
              PatternBlocks.ONLY,
              samples.spooled(Basis.THETA_PHI.chosen(settings), Conditions.UNKNOWN));
          return blocks.dataset(file, settings.warnings());
        });
  }

  private static Map<String, String> parameters(TextFile text) throws IOException {
    Map<String, String> keys = new HashMap<>();
    while (!text.expect("end_<parameters>").lowerCase().startsWith("end_<parameters>")) {
      String[] words = text.lowerCase().replaceFirst("\\s*//.*", "").split("\\s+", 2);
      keys.put(words[0], words.length == 2 ? words[1] : "");
    }
    boolean known =
        keys.containsKey("mag_phase")
            && keys.getOrDefault("polarization", "theta_phi").equals("theta_phi")
            && keys.getOrDefault("pattern", "gain").equals("gain")
            && keys.getOrDefault("magnitude", "").matches("db|linear")
            && Stream.of("phase", "direction")
                .allMatch(key -> keys.getOrDefault(key, "").matches("degrees|radians"));
    if (!known) {
      throw new InputException(
          "The UAN parameters are not those of a gain with its phase, or leave a unit open.",
          "Export it as XFdtd does: mag_phase, pattern gain, polarization theta_phi, magnitude dB, phase degrees and direction degrees.");
    }
    return keys;
  }

  private static double number(Map<String, String> keys, String key) {
    return keys.containsKey(key) ? Decimals.require(keys.get(key)) : Double.NaN;
  }

  private static Samples rows(TextFile text, Map<String, String> keys, double scale)
      throws IOException {
    double degrees = "radians".equals(keys.get("direction")) ? 180 / Math.PI : 1;
    double radians = "radians".equals(keys.get("phase")) ? 1 : Math.PI / 180;
    DoubleUnaryOperator amplitude =
        "db".equals(keys.get("magnitude")) ? Decibels::toAmplitude : Math::sqrt;
    Samples samples = new Samples();
    NumberRow row = NumberRow.withBlanks();
    while (text.next()) {
      row.read(text, 6, "two angles, two gains and two phases");
      IntFunction<Complex> field =
          c ->
              Complex.polar(
                  scale * amplitude.applyAsDouble(row.get(2 + c)), radians * row.get(4 + c));
      samples.add(degrees * row.get(0), degrees * row.get(1), field.apply(0), field.apply(1));
    }
    // A grid that closes on itself may leave out its last φ.
    double thetas = count(keys, "theta");
    double phis = count(keys, "phi");
    if (samples.size() == 0
        || (samples.size() < thetas * phis && samples.size() != thetas * (phis - 1))) {
      throw TextFile.cutOff("after " + samples.size() + " of its rows");
    }
    return samples;
  }

  private static double count(Map<String, String> keys, String angle) {
    double step = number(keys, angle + "_inc");
    return step > 0
        ? Math.floor((number(keys, angle + "_max") - number(keys, angle + "_min")) / step + 1.001)
        : 1;
  }
}
