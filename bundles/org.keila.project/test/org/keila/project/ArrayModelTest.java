package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.FitInputs;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.LoadKind;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.binding.ItemBindings;
import org.keila.project.internal.binding.Loading;

class ArrayModelTest {
  private static final Frequency FREQUENCY = new Frequency(5.3e9);

  @TempDir Path folder;

  private static void assertAt(double xMm, double yMm, AntennaArray array, int index) {
    assertEquals(
        0,
        ArrayLayout.position(array, index).minus(new Position(xMm, yMm, 0).times(1e-3)).length(),
        1e-15);
  }

  @Test
  void arrangementsAreCentredOnTheOrigin() {
    assertAt(-25, 0, ArrayLayout.row("r", 6, 10), 0);
    assertAt(10, -10, ArrayLayout.grid("g", 3, 2, 10, 20), 2);
    assertAt(-10, 10, ArrayLayout.grid("g", 3, 2, 10, 20), 3);
    assertAt(0, 30, ArrayLayout.ring("o", 4, 30), 1);
    assertAt(0, -30, ArrayLayout.arc("a", 3, 30, 180), 0);
    assertAt(30, 0, ArrayLayout.arc("a", 3, 30, 180), 1);
    assertAt(-7.5, -4, ArrayLayout.triangular("t", 2, 2, 10, 8), 0);
    assertAt(7.5, 4, ArrayLayout.triangular("t", 2, 2, 10, 8), 3);
    assertAt(5, 0, ArrayLayout.free("f", Positions.row(2, 0.01)), 1);
  }

  /** λ = c/f is 56.5646 mm at 5.3 GHz. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "17.3 mm|17.3",
        "17.3|17.3",
        "17,3 mm|17.3",
        "1.73cm|17.3",
        "1 in|25.4",
        "0.3 λ|16.969384",
        "0.5lambda@1GHz|149.896229"
      })
  void lengthsAreTypedWithUnits(String text, double millimetres) {
    AntennaArray array = ArrayLayout.row("r", 2, 1);
    array.setFrequencyHz(5.3e9);
    assertEquals(
        millimetres,
        (double) Attributes.parse(array, Literals.ANTENNA_ARRAY__SPACING_MM, text),
        1e-6);
  }

  @Test
  void theConstraintsOfTheModelRefuseValues() {
    AntennaArray array = ArrayLayout.row("r", 2, 1);
    assertRefused(
        () -> Attributes.parse(array, Literals.ANTENNA_ARRAY__SPACING_MM, "0.3 λ"),
        "needs a frequency");
    assertRefused(
        () -> Attributes.parse(array, Literals.ANTENNA_ARRAY__PERMITTIVITY, "0.5"), "at least 1");
    assertRefused(() -> Attributes.parse(array, Literals.ITEM__NAME, " "), "must not be empty");
    assertRefused(
        () -> Attributes.parse(array, Literals.MEASUREMENT_SERIES__DATE, "31.5.2024"),
        "2024-05-31");
  }

  @Test
  void validationFindsWhatSpansObjects() {
    Sample sample = Sample.in(folder);
    assertEquals(List.of(), sample.problems());

    sample.element(2).setOffsetXMm(-Sample.SPACING_MM);
    sample.element(4).setPortName("3");
    sample.load(LoadKind.REFLECTION, "1.2");
    sample.study().getInputs().add(Studies.input("frequency", List.of("fast")));
    for (String phrase :
        List.of(
            "lies on element 1",
            "Two ports are called '3'",
            "more power",
            "'fast' is not a frequency")) {
      assertWarns(sample.problems(), phrase);
    }
  }

  @Test
  void anArrayThatBreaksAConstraintGivesNoNumbers() {
    Sample sample = Sample.in(folder);
    sample.element(3).setOffsetYMm(Double.NaN);
    assertRefused(sample::read, "element 3", "Offset y");
  }

  private PatternSet target(AntennaArray array, PatternSet measured) {
    Arguments arguments =
        ItemBindings.of(FitInputs.TARGET, array)
            .supply()
            .apply(Arguments.NONE, new Loading(new ProjectFolder(folder), Warnings.IGNORED));
    return new Inputs(arguments, Warnings.IGNORED)
        .get(FitInputs.TARGET)
        .patterns(measured, new Polarity(Set.of()), Warnings.IGNORED);
  }

  private static PatternSet atOrigin(int count, Directions directions, Polarisation polarisation) {
    return PatternSet.ideal(
        ElementPattern.cosine(1).sample(directions, polarisation, FREQUENCY),
        Positions.row(count, 0),
        new Polarity(Set.of()),
        FREQUENCY);
  }

  /** cos θ, tilted by 30°, is cos(θ − 30°). */
  @Test
  void aTiltTurnsTheElementModel() {
    AntennaArray array = ArrayLayout.row("r", 2, 10);
    array.setElementModel("cosine:1");
    array.getElements().get(1).setTiltDeg(30);

    ComplexMatrix fields =
        target(array, atOrigin(2, Directions.cut(-30, 0, 30), Polarisation.X)).fields();

    assertClose(ComplexVector.real(Math.sqrt(0.75), 1, Math.sqrt(0.75)), fields.row(0), 1e-12);
    assertClose(ComplexVector.real(0.5, Math.sqrt(0.75), 1), fields.row(1), 1e-12);
  }

  /** Turning an element by 90° makes its x polarisation y. */
  @Test
  void aRollTurnsThePolarisation() {
    AntennaArray array = ArrayLayout.row("r", 2, 10);
    array.setElementModel("cosine:1");
    array.getElements().get(0).setRollDeg(90);
    Directions sphere = Directions.wholeSphere(20);
    PatternSet alongY = atOrigin(2, sphere, Polarisation.Y);

    ComplexMatrix fields = target(array, alongY).fields();

    assertClose(alongY.fields().row(0), fields.row(0), 1e-9);
    assertClose(atOrigin(2, sphere, Polarisation.X).fields().row(1), fields.row(1), 1e-9);
  }
}
