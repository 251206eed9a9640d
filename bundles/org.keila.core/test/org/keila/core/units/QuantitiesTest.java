package org.keila.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.InputException;
import org.keila.numerics.Complex;

/** Expected values are the definitions of the units. */
class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "1,1,0",
    "-2.5e-1,-0.25,0",
    "1+2j,1,2",
    "1e-3-2e-3i,0.001,-0.002",
    "-j,0,-1",
    "1 + j2,1,2",
    "2@90,0,2",
    "-20dB@180,-0.1,0",
    "−3j,0,-3"
  })
  void complexNumbersAreReadInEveryUsualForm(String text, double re, double im) {
    assertEquals(0, Numbers.parseComplex(text).minus(new Complex(re, im)).abs(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1d",
        "1+2",
        "2j+1",
        "one",
        "1@",
        "9999dB"
      })
  void whatIsNotAFiniteNumberIsRefused(String text) {
    assertThrows(InputException.class, () -> Numbers.parseComplex(text));
  }

  @Test
  void decimalUnitsScaleExactly() {
    assertEquals(5_295_000_000.0, Frequency.parse("5.295 GHz").hertz());
    assertEquals(0.0173, Length.parse("17.3mm").value());
  }

  @Test
  void aLengthInWavelengthsFollowsTheFrequencyUnlessItIsPinned() {
    Frequency halfMetre = new Frequency(2 * Frequency.SPEED_OF_LIGHT);
    assertEquals(0.15, Length.parse("0.3 λ").metres(halfMetre), 1e-15);
    assertEquals(0.3, Length.parse("0.3lambda@299.792458MHz").metres(halfMetre), 1e-15);
  }

  @Test
  void aMissingUnitIsNeverGuessed() {
    assertThrows(InputException.class, () -> Length.parse("17.3"));
    assertThrows(InputException.class, () -> Frequency.parse("5.3"));
    assertThrows(InputException.class, () -> Length.parse("0.3lambda").metres(Frequency.UNSTATED));
  }

  @Test
  void aSectorHoldsItsEndsAndMayCrossTheBack() {
    assertTrue(Sector.parse("-90:90").contains(90));
    assertTrue(Sector.parse("-90:90").contains(270));
    assertFalse(Sector.parse("-90:90").contains(90.01));
    assertTrue(Sector.parse("150:210").contains(-160));
    assertThrows(InputException.class, () -> Sector.parse("10:-10"));
  }

  @Test
  void numbersAreWrittenWithoutMinusZeroOrIdleDigits() {
    assertEquals("0.00", Numbers.fixed(-0.001, 2));
    assertEquals("1.23e-7", Numbers.significant(1.2345e-7, 3));
    assertEquals("25.82 %", Unit.SHARE.format(0.2582));
    assertEquals("868 MHz", new Frequency(868e6).toString());
  }
}
