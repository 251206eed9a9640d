package org.keila.formats.touchstone;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.network.Waves;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.NumberList;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** What HFSS, CST and scikit-rf say of the ports in comments. */
final class PortComments {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)port\\[(\\d{1,4})]\\s*=\\s*(.+)|touchstone port (\\d{1,4})\\s*=.*\\(\"(.+)\"\\).*");
  private static final Pattern WAVES =
      Pattern.compile("(power|pseudo|travel)[-\\w]*( waves?)? definition");
  private static final String IMPEDANCE = "port impedance";

  private final Map<Integer, String> names = new HashMap<>();
  private Optional<Waves> waves = Optional.empty();
  private NumberList impedances = new NumberList();
  private boolean listing;

  /** Takes a comment, without its first exclamation mark. */
  void add(String comment) {
    String lower = comment.strip().toLowerCase(Locale.ROOT);
    // A number may touch the label, and the list may be wrapped over further comments.
    boolean begins = lower.startsWith(IMPEDANCE);
    if (begins || listing) {
      double[] values =
          Collections.list(
                  new StringTokenizer(
                      begins ? lower.substring(IMPEDANCE.length()) : lower, " \t!:"))
              .stream()
              .mapToDouble(word -> Decimals.parse(word.toString()))
              .toArray();
      listing = DoubleStream.of(values).noneMatch(Double::isNaN);
      if (listing) {
        DoubleStream.of(values).forEach(impedances::add);
        return;
      }
    }
    Matcher name = NAME.matcher(comment.strip());
    Matcher definition = WAVES.matcher(lower);
    if (name.matches()) {
      int group = name.group(1) != null ? 1 : 3;
      names.put(Integer.valueOf(name.group(group)), name.group(group + 1).strip());
    } else if (definition.find()) {
      waves =
          Optional.of(
              lower.contains("pseudo")
                  ? Waves.PSEUDO
                  : lower.contains("travel") ? Waves.TRAVELLING : Waves.POWER);
    }
  }

  /** Returns the impedances listed since the last call: one a port, or the diagonal of a matrix. */
  Optional<ComplexVector> takeImpedances(int ports) {
    listing = false;
    if (impedances.size() == 0) {
      return Optional.empty();
    }
    double[] parts = impedances.toArray();
    impedances = new NumberList();
    if (parts.length != 2 * ports && parts.length != 2 * ports * ports) {
      throw new InputException(
          "The Port Impedance comment has "
              + parts.length
              + " numbers, which do not fit "
              + ports
              + " ports; it may be cut off.",
          "Export the file again, or give " + TouchstoneReader.IGNORE_COMMENTS + ".");
    }
    int stride = parts.length == 2 * ports ? 2 : 2 * (ports + 1);
    return Optional.of(
        ComplexVector.of(ports, n -> new Complex(parts[n * stride], parts[n * stride + 1])));
  }

  List<String> names(int ports) {
    return IntStream.rangeClosed(1, ports)
        .mapToObj(port -> names.getOrDefault(port, Integer.toString(port)))
        .toList();
  }

  /** Unless a comment says otherwise, HFSS's own impedances go with its travelling waves. */
  Waves waves(boolean fromHfss) {
    return waves.orElse(fromHfss ? Waves.TRAVELLING : Waves.POWER);
  }
}
