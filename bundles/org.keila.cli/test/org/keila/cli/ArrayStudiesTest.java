package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.format.DataFiles;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.model.ElementState;
import org.keila.model.Study;
import org.keila.numerics.ComplexVector;
import org.keila.project.ArrayLayout;
import org.keila.project.Computation;
import org.keila.project.ProjectFile;
import org.keila.project.Studies;
import org.keila.testsupport.Reference;

/** A study gives its engine the whole of its array, and so agrees with the command. */
class ArrayStudiesTest {
  @TempDir Path folder;
  private ProjectFile file;

  @BeforeEach
  void create() {
    file = ProjectFile.create(folder, "shapes");
  }

  private Result run(AntennaArray array, String engine, String... inputs) {
    array.setFrequencyHz(5.3e9);
    file.project().getArrays().add(array);
    Study study = Studies.create("Study " + file.project().getStudies().size(), engine);
    study.setArray(array);
    for (int i = 0; i < inputs.length; i += 2) {
      study.getInputs().add(Studies.input(inputs[i], List.of(inputs[i + 1])));
    }
    file.project().getStudies().add(study);
    return Computation.of(study).orElseThrow().run(Progress.IGNORED).first();
  }

  @Test
  void aFailedElementIsNotDriven() throws IOException {
    Files.copy(Reference.path("dipoles-030/array.s6p"), folder.resolve("array.s6p"));
    AntennaArray array = ArrayLayout.row("Row", 6, 17);
    array.getElements().get(2).setState(ElementState.FAILED);
    assertEquals(0, run(array, "synthesize").feed("feed").waves().get(2).abs());
    ComplexVector feed = ComplexVector.real(1, 1, 0, 1, 1, 1);
    double reflected =
        feed.times(
                DataFiles.read(folder.resolve("array.s6p"))
                    .requireNetwork()
                    .at(new Frequency(5.3e9), Warnings.IGNORED)
                    .s()
                    .transpose())
            .norm();
    assertEquals(
        reflected * reflected / 5,
        run(array, "match", "network", "array.s6p", "frequency", "5.3GHz").figure("reflectedPower"),
        1e-9);
  }

  /** A field of cos θ over the front has a directivity of 6. */
  @Test
  void theElementModelShapesTheBeam() {
    AntennaArray array = ArrayLayout.grid("Tiny", 2, 2, 0.1, 0.1);
    array.setElementModel("cosine:1");
    assertEquals(
        Decibels.ofPower(6),
        run(array, "synthesize", "method", "uniform").figure("directivityDbi"),
        0.02);
  }

  @Test
  void aStudyAndItsCommandGiveTheSameFigures() throws IOException {
    AntennaArray array = ArrayLayout.arc("Arc", 7, 120, 90);
    array.setElementModel("cosine:1");
    List<String> rows = new ArrayList<>(List.of("element,x_mm,y_mm,z_mm,tilt_deg,azimuth_deg"));
    for (int n = 0; n < 7; n++) {
      Position place = Position.towards(90, 15 * n - 45).times(120);
      rows.add((n + 1) + "," + place.x() + "," + place.y() + ",0,90," + (15 * n - 45));
      array.getElements().get(n).setTiltDeg(90);
      array.getElements().get(n).setAzimuthDeg(15 * n - 45);
    }
    Files.write(folder.resolve("arc.csv"), rows);
    Result study = run(array, "synthesize", "steer", "10");
    Answer command =
        Answer.of(
            folder,
            "synthesize --positions arc.csv --frequency 5.3GHz --element-model cosine:1 --steer 10");
    for (String key : List.of("sidelobeDb", "directivityDbi", "narrowWidthDeg", "phiDeg")) {
      assertEquals(command.number(key), study.figure(key), 1e-6, key);
    }
  }

  @Test
  void aFeedFileServesAnArrayWithoutPatterns() throws IOException {
    Answer saved =
        Answer.of(
            folder,
            "synthesize --elements 8 --spacing 28mm --frequency 5.3GHz --sidelobe 25 --out feed.csv");
    Result spread =
        run(
            ArrayLayout.row("Row", 8, 28),
            "tolerance",
            "feed",
            "feed.csv",
            "gain-error",
            "0.1",
            "trials",
            "20");
    assertEquals(-25, saved.number("sidelobeDb"), 0.01);
    assertEquals(-25, spread.figure("sidelobeDb.design"), 0.01);
  }
}
