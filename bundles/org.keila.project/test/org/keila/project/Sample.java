package org.keila.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keila.core.Warnings;
import org.keila.core.pattern.PatternSet;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.KeilaFactory;
import org.keila.model.LoadKind;
import org.keila.model.MeasurementSeries;
import org.keila.model.PatternMeasurement;
import org.keila.model.PortLoad;
import org.keila.model.Study;
import org.keila.testsupport.Reference;

/** A small project on the simulated dipoles, made through the API. */
record Sample(
    ProjectFile file,
    AntennaArray array,
    MeasurementSeries series,
    PatternMeasurement patterns,
    Study study) {
  /** 0.3 wavelengths at 5.3 GHz, as in the reference's positions.csv. */
  static final double SPACING_MM = 16.969384;

  static final KeilaFactory FACTORY = KeilaFactory.eINSTANCE;

  static Sample in(Path folder) {
    ProjectFile file = ProjectFile.create(folder, "row");
    AntennaArray array = ArrayLayout.row("Row", 6, SPACING_MM);
    array.setFrequencyHz(5.3e9);
    file.project().getArrays().add(array);
    MeasurementSeries series = FACTORY.createMeasurementSeries();
    series.setName("Matched");
    series.setArray(array);
    file.project().getSeries().add(series);
    PatternMeasurement patterns = FACTORY.createPatternMeasurement();
    patterns.setName("Patterns");
    ProjectData.attach(
        file, patterns, List.of(Reference.path("dipoles-030/matched.csv")), Map.of());
    series.getMeasurements().add(patterns);
    Study study = Studies.create("Look", "inspect");
    study.getInputs().add(Studies.input("files", patterns));
    file.project().getStudies().add(study);
    file.save();
    return new Sample(file, array, series, patterns, study);
  }

  ArrayElement element(int number) {
    return array.getElements().get(number - 1);
  }

  Path data() {
    return file.folder().resolve("data/matched.csv");
  }

  PortLoad load(LoadKind kind, String value) {
    PortLoad load = FACTORY.createPortLoad();
    load.setName(Items.freeName(file.project().getTerminations(), "Load"));
    load.setKind(kind);
    load.setValue(value);
    file.project().getTerminations().add(load);
    return load;
  }

  PatternSet read() {
    return ProjectData.read(file, patterns, Warnings.IGNORED).phasedPatterns().get(0);
  }

  String text() throws IOException {
    return Files.readString(file.file());
  }

  List<String> problems() {
    return Validation.of(file).stream().map(Problem::message).toList();
  }
}
