package org.keila.core.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Expected values come from circuit theory. */
class NetworkTest {
  private static final Frequency ONE_METRE = new Frequency(Frequency.SPEED_OF_LIGHT);

  private static Network load(Complex ohms, Complex reference, Waves waves) {
    return Network.ofStates(
        ONE_METRE,
        ComplexVector.of(ohms).asRow(),
        ComplexMatrix.identity(1),
        ComplexVector.of(reference),
        waves);
  }

  @Test
  void powerWavesMatchTheConjugateAndPseudoWavesTheReferenceItself() {
    Complex reference = new Complex(30, 40);
    assertEquals(0, load(reference.conjugate(), reference, Waves.POWER).s().maxAbs(), 1e-15);
    assertEquals(0, load(reference, reference, Waves.PSEUDO).s().maxAbs(), 1e-15);
  }

  @Test
  void aThroughHasNoZMatrixButCanBeRenormalised() {
    Network through =
        Network.of(ONE_METRE, ComplexMatrix.of(2, 2, (r, c) -> Complex.real(r == c ? 0 : 1)));
    assertThrows(InputException.class, through::impedance);
    ComplexMatrix step = through.renormalised(ComplexVector.real(50, 75), Waves.POWER).s();
    assertEquals(0.2, step.get(0, 0).re(), 1e-15);
    assertEquals(Math.sqrt(0.96), step.get(1, 0).re(), 1e-15);
  }

  @ParameterizedTest
  @EnumSource(Waves.class)
  void theImpedanceDoesNotDependOnTheReference(Waves waves) {
    ComplexMatrix z =
        ComplexMatrix.of(2, 2, (r, c) -> new Complex(r == c ? 70 : 20, 10 * r - 25 * c));
    Network network =
        Network.ofStates(
                ONE_METRE, z, ComplexMatrix.identity(2), ComplexVector.real(50, 50), Waves.POWER)
            .renormalised(ComplexVector.of(new Complex(30, 5), new Complex(90, -20)), waves);
    assertEquals(0, network.impedance().minus(z).maxAbs(), 1e-12);
    assertEquals(0, network.admittance().times(z).minus(ComplexMatrix.identity(2)).maxAbs(), 1e-14);
  }

  @Test
  void aQuarterWaveCableTurnsAShortIntoAnOpen() {
    Complex reflection =
        Termination.SHORT.behind(Length.ofMetres(0.175), 0.7, 10).reflection(ONE_METRE, 50);
    assertEquals(0, reflection.minus(Complex.real(0.1)).abs(), 1e-15);
    assertEquals(
        0.2, Termination.ofImpedance(Complex.real(75)).reflection(ONE_METRE, 50).re(), 1e-15);
  }
}
