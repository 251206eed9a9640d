package org.keila.calibration.internal;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.result.Table;
import org.keila.core.result.Value;

/**
 * Saves a table of codes as arrays in C, by beam and channel. No text of the user's goes into it.
 */
public final class HeaderFormat implements FormatWriter {
  @Override
  public String title() {
    return "C header";
  }

  @Override
  public String extension() {
    return "h";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Table table
        && table.columns().stream()
            .map(Table.Column::key)
            .toList()
            .containsAll(List.of("element", "phaseCode", "attenuationCode"));
  }

  @Override
  public Output open(Destination destination) {
    String name =
        "keila_"
            + String.valueOf(destination.file().getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_");
    List<String> written = new ArrayList<>();
    return (result, chosen) -> {
      String text = header(name, (Table) chosen.value());
      if (written.isEmpty()) {
        written.add(text);
        Writer out = destination.text();
        out.write(text);
        out.flush();
      } else if (!written.get(0).equals(text)) {
        throw new InputException(
            "A header holds one table, and that at " + result.frequency() + " differs.",
            "Choose a frequency with --frequency.");
      }
    };
  }

  private static String header(String name, Table table) {
    int channels = Set.copyOf(table.column("element").cells()).size();
    String macro = name.toUpperCase(Locale.ROOT);
    StringBuilder text =
        new StringBuilder(
            "/* Written by Keila. A row for each beam, and a column for each channel, in the order of the table. */\n#ifndef %1$s_H\n#define %1$s_H\n\n#include <stdint.h>\n\n#define %1$s_BEAMS %2$s\n#define %1$s_CHANNELS %3$s\n"
                .formatted(macro, table.rows() / channels, channels));
    for (String part : List.of("phase", "attenuation")) {
      List<?> codes = table.column(part + "Code").cells();
      text.append(
          "\nstatic const uint%s_t %s_%s[%4$s_BEAMS][%4$s_CHANNELS] = {\n"
              .formatted(
                  codes.stream().allMatch(code -> ((Number) code).intValue() < 1 << 16) ? 16 : 32,
                  name,
                  part,
                  macro));
      for (int first = 0; first < codes.size(); first += channels) {
        text.append(
            codes.subList(first, first + channels).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "  {", "},\n")));
      }
      text.append("};\n");
    }
    return text + "\n#endif\n";
  }
}
