package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.Task;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.ResultFile;
import org.keila.ui.internal.results.ThinnedSweep;

@ExtendWith(Workbench.class)
class ResultServiceTest {
  private final ResultService service = ResultService.get();

  /** A one-port whose S11 is a tenth of the frequency in GHz. */
  private static Request sweep(Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ramp.s1p"),
            "# GHz S RI R 50\n1 0.1 0\n2 0.2 0\n3 0.3 0\n4 0.4 0\n5 0.5 0\n");
    return new PlottedFile(file).request().orElseThrow();
  }

  private static Request held(Request request, CountDownLatch started, Semaphore gate) {
    return new Request(
        "held",
        "Held",
        request.engine(),
        warnings -> {
          started.countDown();
          gate.acquireUninterruptibly();
          return request.arguments().apply(warnings);
        });
  }

  private static double reflection(Result result) {
    return result.matrix("matrix").get(0, 0).abs();
  }

  @Test
  void worksOffTheUiThreadAndKeepsEarlyWarnings(@TempDir Path folder) throws IOException {
    Request plain = sweep(folder);
    service.show(
        new Request(
            "x",
            "X",
            plain.engine(),
            warnings -> {
              warnings.add(Display.getCurrent() == null ? "background" : "UI thread");
              return plain.arguments().apply(warnings);
            }));
    assertInstanceOf(ResultState.Running.class, service.state());
    assertEquals("background", Workbench.result().outcome().warnings().get(0));
  }

  @Test
  void aSupersededRunIsNeverPublished(@TempDir Path folder) throws IOException {
    Request quick = sweep(folder);
    CountDownLatch started = new CountDownLatch(1);
    Semaphore gate = new Semaphore(0);
    service.show(held(quick, started, gate));
    Workbench.waitUntil("the run starts", () -> started.getCount() == 0);
    service.show(quick);
    ResultState shown = Workbench.result();
    gate.release();
    Workbench.settle();
    assertSame(shown, service.state());
  }

  @Test
  void cancellingTheJobSaysSo(@TempDir Path folder) throws IOException {
    Semaphore gate = new Semaphore(0);
    service.show(held(sweep(folder), new CountDownLatch(1), gate));
    Job.getJobManager().cancel(Task.FAMILY);
    gate.release();
    Workbench.settle();
    assertEquals(
        "The run was cancelled.",
        assertInstanceOf(ResultState.Failed.class, service.state()).message());
  }

  @Test
  void badInputBecomesAMessageThatNamesTheFile(@TempDir Path folder) throws IOException {
    Opening.open(Files.writeString(folder.resolve("cut.s2p"), "# GHz S RI R 50\n1 0.1 0 0.2"));
    Workbench.settle();
    assertTrue(
        assertInstanceOf(ResultState.Failed.class, service.state()).message().contains("cut.s2p"));
  }

  @Test
  void theChosenFrequencyOutlastsARerun(@TempDir Path folder) throws IOException {
    Request request = sweep(folder);
    service.show(request);
    assertEquals(0.3, reflection(Workbench.result().result()), 1e-12);
    service.choose(new Frequency(5e9));
    assertEquals(0.5, reflection(Workbench.result().result()), 1e-12);
    service.show(request);
    assertEquals(0.5, reflection(Workbench.result().result()), 1e-12);
  }

  @Test
  void aSweepBeyondItsBudgetIsThinnedButSavedWhole(@TempDir Path folder) throws IOException {
    Request request = sweep(folder);
    Arguments arguments = request.arguments().apply(Warnings.IGNORED);
    ThinnedSweep sweep = new ThinnedSweep(new Frequency(4e9), 1);
    Engines.run(
        Engine.CATALOGUE.get(request.engine()), arguments, Progress.IGNORED, List.of(sweep));
    assertEquals(
        List.of(1e9, 4e9),
        sweep.outcome().results().stream().map(result -> result.frequency().hertz()).toList());
    assertEquals(0.4, reflection(sweep.chosen()), 1e-12);

    ResultState.Finished finished =
        new ResultState.Finished(
            request, arguments, sweep.frequencies(), sweep.outcome(), sweep.chosen());
    Path saved = folder.resolve("saved.s1p");
    new ResultFile(finished, sweep.chosen().find("matrix").orElseThrow(), false)
        .save(saved, Progress.IGNORED);
    assertEquals(5, DataFiles.read(saved).frequencies().size());
  }

  @Test
  void savingNeverReplacesTheFileThatWasRead(@TempDir Path folder) throws IOException {
    service.show(sweep(folder));
    ResultState.Finished finished = Workbench.result();
    ResultFile file =
        new ResultFile(finished, finished.result().find("matrix").orElseThrow(), false);
    assertThrows(
        InputException.class, () -> file.save(folder.resolve("ramp.s1p"), Progress.IGNORED));
  }
}
