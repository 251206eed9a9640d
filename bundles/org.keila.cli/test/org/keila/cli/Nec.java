package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.keila.testsupport.Reference;

/**
 * A deck of the reference arrays, run by nec2c. Driven with a whole feed, it gives the truth that
 * Keila's figures are held to, by a road that shares no code with them.
 */
record Nec(Path folder, String deck) {
  private static final double DEGREES = 180 / Math.PI;

  /** One direction of a listing, with the parts of Eθ and Eφ. */
  record Sample(double theta, double phi, double[] fields) {
    double power() {
      return Arrays.stream(fields).map(part -> part * part).sum();
    }

    /** Returns the power in the slant +45° over that in −45°, at φ = 0. */
    double slantDb() {
      return 10
          * Math.log10(
              (Math.pow(fields[0] + fields[2], 2) + Math.pow(fields[1] + fields[3], 2))
                  / (Math.pow(fields[0] - fields[2], 2) + Math.pow(fields[1] - fields[3], 2)));
    }
  }

  /** A pattern on a grid, φ changing slowest, for sources of 1 V times the feed behind 50 Ω. */
  record Driven(List<Sample> samples, int rings, double feedPower) {
    Sample peak() {
      return Collections.max(samples, Comparator.comparingDouble(Sample::power));
    }

    /** Such a source has 1/400 W available. */
    double realisedGainDbi() {
      return 10 * Math.log10(2 * Math.PI * peak().power() / 376.73 / (feedPower / 400));
    }

    double directivityDbi() {
      double sum = 0;
      for (int i = 0; i < samples.size(); i++) {
        sum +=
            samples.get(i).power()
                * Math.sin(samples.get(i).theta() / DEGREES)
                * (i % rings == rings - 1 ? 0.5 : 1);
      }
      double step = (samples.get(1).theta() - samples.get(0).theta()) / DEGREES;
      return 10
          * Math.log10(
              4 * Math.PI * peak().power() / (sum * step * 2 * Math.PI * rings / samples.size()));
    }

    /** Returns the highest sample under half power that no other within two steps exceeds. */
    Sample sidelobe() {
      double half = peak().power() / 2;
      return IntStream.range(0, samples.size())
          .filter(i -> samples.get(i).power() < half && samples.get(i).theta() % 180 != 0)
          .filter(
              i ->
                  IntStream.range(0, 25)
                      .allMatch(n -> power(i, n % 5 - 2, n / 5 - 2) <= samples.get(i).power()))
          .mapToObj(samples::get)
          .max(Comparator.comparingDouble(Sample::power))
          .orElseThrow();
    }

    double sidelobeDb() {
      return 10 * Math.log10(sidelobe().power() / peak().power());
    }

    private double power(int from, int inTheta, int inPhi) {
      int ring = from % rings + inTheta;
      return ring < 0 || ring >= rings
          ? 0
          : samples.get(Math.floorMod(from + inTheta + inPhi * rings, samples.size())).power();
    }
  }

  /** Runs the deck, unless that has been done, and returns the name of its listing. */
  String listing() {
    return Files.exists(folder.resolve(deck + ".out")) ? deck + ".out" : run(deck, cards());
  }

  /** Drives all ports at once, and samples θ from 0° to a limit, all round. */
  Driven drive(JsonElement feed, int lastTheta, double step) {
    return drive(
        feed, 0, (int) Math.round(lastTheta / step) + 1, (int) Math.round(360 / step), step);
  }

  Driven drive(JsonElement feed, double firstTheta, int rings, int azimuths, double step) {
    List<String> cards =
        new ArrayList<>(cards().stream().filter(card -> !card.matches("(EX|RP|EN).*")).toList());
    List<String> sources = cards().stream().filter(card -> card.startsWith("EX")).toList();
    double power = 0;
    for (int n = 0; n < sources.size(); n++) {
      double re = feed.getAsJsonArray().get(n).getAsJsonArray().get(0).getAsDouble();
      double im = feed.getAsJsonArray().get(n).getAsJsonArray().get(1).getAsDouble();
      power += re * re + im * im;
      // NEC takes a source of 0 V for one of 1 V.
      if (Math.hypot(re, im) > 1e-8) {
        cards.add(
            sources.get(n).replaceFirst(" 1 0$", String.format(Locale.ROOT, " %.9f %.9f", re, im)));
      }
    }
    cards.add("RP 0 " + rings + " " + azimuths + " 1000 " + firstTheta + " 0 " + step + " " + step);
    cards.add("EN");
    List<Sample> samples = new ArrayList<>();
    for (String line :
        read(folder.resolve(run("driven", cards))).stream()
            .dropWhile(text -> !text.contains("RADIATION PATTERNS"))
            .toList()) {
      String[] cells = line.strip().split(" +", -1);
      if (cells.length >= 11 && cells[0].matches("\\d+\\.\\d\\d")) {
        double[] last =
            Arrays.stream(cells, cells.length - 4, cells.length)
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] fields = {
          last[0] * Math.cos(last[1] / DEGREES),
          last[0] * Math.sin(last[1] / DEGREES),
          last[2] * Math.cos(last[3] / DEGREES),
          last[2] * Math.sin(last[3] / DEGREES)
        };
        samples.add(new Sample(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]), fields));
      }
    }
    assertEquals(rings * azimuths, samples.size());
    return new Driven(samples, rings, power);
  }

  /** Returns a deck of 8 × 8 dipoles over a ground plane, half a wavelength apart. */
  static Nec grid(Path folder) {
    List<String> cards = new ArrayList<>(List.of("CE"));
    for (int n = 0; n < 64; n++) {
      double x = 0.05 * (n % 8 - 3.5);
      double y = 0.05 * (Math.floorDiv(n, 8) - 3.5);
      cards.add(
          String.format(
              Locale.ROOT,
              "GW %d 3 %.5f %.5f 0.025 %.5f %.5f 0.025 0.00015",
              n + 1,
              x,
              y - 0.02275,
              x,
              y + 0.02275));
    }
    cards.addAll(List.of("GE 1", "GN 1"));
    IntStream.rangeClosed(1, 64).forEach(tag -> cards.add("LD 4 " + tag + " 2 2 50 0"));
    cards.add("FR 0 1 0 0 2997.924580 0");
    IntStream.rangeClosed(1, 64)
        .forEach(
            tag -> cards.addAll(List.of("EX 0 " + tag + " 2 0 1 0", "RP 0 19 72 1000 0 0 5 5")));
    cards.add("EN");
    Nec grid = new Nec(folder, "grid");
    grid.run("grid", cards);
    return grid;
  }

  private List<String> cards() {
    Path own = folder.resolve(deck + ".nec");
    return read(Files.exists(own) ? own : Reference.path("arrays/" + deck + ".nec"));
  }

  private String run(String name, List<String> cards) {
    try {
      Files.write(folder.resolve(name + ".nec"), cards);
      assertEquals(
          0,
          new ProcessBuilder("nec2c", "-i" + name + ".nec", "-o" + name + ".out")
              .directory(folder.toFile())
              .inheritIO()
              .start()
              .waitFor());
      return name + ".out";
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("These tests need nec2c on the path", e);
    }
  }

  private static List<String> read(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
