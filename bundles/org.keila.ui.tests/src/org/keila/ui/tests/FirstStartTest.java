package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.result.Result;
import org.keila.ui.ResultState;
import org.keila.ui.internal.Examples;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.WelcomeView;
import org.keila.ui.internal.results.ResultsView;

@ExtendWith(Workbench.class)
class FirstStartTest {
  @Test
  void opensTheDipolesAndDrawsTheirThreePatternsUnasked() {
    FirstStart start = FirstStart.record();
    assertEquals(List.of("dipoles", "panel", "patches"), start.projects());
    assertEquals("dipoles.keila", start.editor());
    assertTrue(
        start.inSight().containsAll(List.of(Perspective.CHART, ResultsView.ID, WelcomeView.ID)),
        start.inSight()::toString);
    assertEquals(Set.of("Uncorrected", "Target", "Corrected"), Set.copyOf(start.series()));
    assertEquals("", start.log());
  }

  @Test
  void showsTheCorrelationsThatNumPyFindsForTheNec2Patterns() {
    Result result =
        assertInstanceOf(ResultState.Finished.class, FirstStart.record().state()).result();
    assertEquals(0.97668, result.figure("correlation.before"), 5e-6);
    assertEquals(0.99858, result.figure("correlation.after"), 5e-6);
  }

  @Test
  void copyingAnExampleAgainKeepsTheUsersChanges(@TempDir Path folder) throws IOException {
    Path file = Examples.copy("patches", folder);
    Files.writeString(file, "mine");
    Examples.copy("patches", folder);
    assertEquals("mine", Files.readString(file));
  }
}
