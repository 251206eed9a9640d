package org.keila.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.FileSink;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Section;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;

class ReportTest {
  private static final String MARKUP = "</style></svg><script>alert(\"&\")</script>\u0000";

  private static Result result(double hertz, String text) {
    return Result.at(new Frequency(hertz))
        .figure("share", text, 0.25, Unit.SHARE)
        .text("word", text, text)
        .detail()
        .add("table", text, Table.named("name", text, List.of(text)))
        .chart(ChartFilesTest.named(text))
        .chart(ChartFilesTest.named(text))
        .build();
  }

  private static String page(String text) {
    Section section =
        new Section(
            text,
            List.of(new Outcome(List.of(result(1e9, text)), Result.EMPTY, List.of(text))),
            Optional.of(text));
    return new Report(text, List.of(section, section, section)).html();
  }

  private static List<String> found(String regex, String html) {
    return Pattern.compile(regex).matcher(html).results().map(MatchResult::group).toList();
  }

  @Test
  void markupInAnyTextAddsNoElement() {
    String html = page(MARKUP);
    String tags = "</?(?!text|g\\b)\\w+";
    assertEquals(
        found(tags, page("plain")).stream().distinct().toList(),
        found(tags, html).stream().distinct().toList());
    assertEquals(6, found("</svg>", html).size());
    assertTrue(html.contains("&lt;script&gt;alert(&quot;&amp;&quot;)"));
    assertFalse(html.contains("\u0000"));
  }

  @Test
  void idsAreUniqueAndEveryReferenceStaysWithinThePage() {
    String html = page("plain");
    List<String> ids = found("(?<= id=\")[^\"]+", html);
    assertEquals(ids.size(), Set.copyOf(ids).size());
    List<String> references = found("(?<=href=\"|src=\"|url\\()[^\")]+", html);
    assertFalse(references.isEmpty());
    references.forEach(target -> assertTrue(ids.contains(target.substring(1)), target));
  }

  @Test
  void sameReportGivesTheSameText() {
    assertEquals(page("plain"), page("plain"));
  }

  @Test
  void largeTableIsCutAndSaysSo() {
    Result result =
        Result.at(Frequency.UNSTATED)
            .add("table", "Long", Table.numbered("n", "No.", 1000))
            .build();
    String html = new Report("", List.of(Section.of("", Outcome.of(result)))).html();
    assertTrue(html.contains("256 of 1000 rows"));
  }

  @Test
  void outputFormatShowsTheEndsAndTheMiddleOfASweep(@TempDir Path folder) throws IOException {
    List<Result> results =
        IntStream.rangeClosed(1, 9).mapToObj(n -> result(n * 1e9, "Share")).toList();
    try (FileSink sink = new FileSink(folder.resolve("sweep.html"), "")) {
      new Outcome(results, Result.EMPTY, List.of("Doubtful."))
          .sendTo(sink, new Inputs(Arguments.NONE, Warnings.IGNORED));
    }
    String html = Files.readString(folder.resolve("sweep.html"));
    assertEquals(List.of("1 GHz", "5 GHz", "9 GHz"), found("(?<=Results at )[^<]+", html));
    assertTrue(
        html.contains("25.00 %")
            && html.contains("Doubtful.")
            && html.contains("of the 9 frequencies"));
  }

  @Test
  void nameThatIsNotHtmlIsRefused(@TempDir Path folder) {
    assertThrows(
        InputException.class, () -> new Report("", List.of()).save(folder.resolve("data.csv")));
    assertFalse(Files.exists(folder.resolve("data.csv")));
  }
}
