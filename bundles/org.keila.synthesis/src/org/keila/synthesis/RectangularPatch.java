package org.keila.synthesis;

import cern.jet.math.Bessel;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.keila.core.InputException;
import org.keila.core.ideal.Patch;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;

/**
 * A rectangular microstrip patch at its first resonance, by the transmission-line model. It is a
 * starting point: a patch usually has to be tuned by a few per cent. Lengths are in metres.
 *
 * @param permittivity ε_r of the substrate, at least 1
 */
public record RectangularPatch(
    Frequency frequency, double permittivity, double heightMetres, double widthMetres) {
  private static final int NODES = 64;

  /** Throws {@link InputException} if no such patch resonates. */
  public RectangularPatch {
    if (!(permittivity >= 1 && heightMetres > 0 && widthMetres > 0)) {
      throw new InputException(
          "A patch needs a permittivity of at least 1, and a positive height and width.",
          "Correct those.");
    }
    if (!(length(frequency, permittivity, heightMetres, widthMetres) > 0)) {
      throw new InputException(
          "A substrate "
              + Length.ofMetres(heightMetres)
              + " thick is too thick for a patch at "
              + frequency
              + ".",
          "Check the units, or use a thinner one.");
    }
  }

  /** Returns the patch of the width that radiates well, W = (λ/2)·√(2/(ε_r + 1)). */
  public static RectangularPatch of(Frequency frequency, double permittivity, double heightMetres) {
    return new RectangularPatch(
        frequency,
        permittivity,
        heightMetres,
        frequency.wavelengthMetres() / 2 * Math.sqrt(2 / (permittivity + 1)));
  }

  /** Returns ε_eff = (ε_r + 1)/2 + (ε_r − 1)/(2·√(1 + 12h/W)). */
  public double effectivePermittivity() {
    return effective(permittivity, widthMetres / heightMetres);
  }

  /** Returns Hammerstad's ΔL, by which the fringing field lengthens each end. */
  public double extensionMetres() {
    return heightMetres * extension(permittivity, widthMetres / heightMetres);
  }

  /** Returns L = λ/(2·√ε_eff) − 2ΔL. */
  public double lengthMetres() {
    return length(frequency, permittivity, heightMetres, widthMetres);
  }

  /** Returns the resonant resistance at a radiating edge, 1/(2·(G₁ + G₁₂)). */
  public double edgeOhms() {
    return 1 / (2 * (conductance(0) + conductance(lengthMetres())));
  }

  /**
   * Returns the distance y from a radiating edge at which R_edge·cos²(πy/L) equals a resistance, or
   * NaN if the edge itself has less.
   */
  public double feedInsetMetres(double ohms) {
    return lengthMetres() / Math.PI * Math.acos(Math.sqrt(ohms / edgeOhms()));
  }

  /** Returns the far field of the patch. */
  public Patch pattern() {
    return new Patch(
        Length.ofMetres(heightMetres),
        Length.ofMetres(lengthMetres()),
        Length.ofMetres(widthMetres));
  }

  /**
   * The conductance between two slots a distance s apart: ∫ (sin(½kW cos θ)/cos θ)²·J₀(ks sin
   * θ)·sin³θ dθ/(πη).
   */
  private double conductance(double distance) {
    double k = frequency.wavenumber();
    return new GaussIntegratorFactory()
            .legendre(NODES, 0, Math.PI)
            .integrate(
                theta ->
                    Math.pow(Math.sin(k * widthMetres / 2 * Math.cos(theta)) / Math.cos(theta), 2)
                        * Bessel.j0(k * distance * Math.sin(theta))
                        * Math.pow(Math.sin(theta), 3))
        / (Math.PI * SphereBeam.FREE_SPACE_OHMS);
  }

  private static double effective(double permittivity, double aspect) {
    return (permittivity + 1) / 2 + (permittivity - 1) / (2 * Math.sqrt(1 + 12 / aspect));
  }

  private static double extension(double permittivity, double aspect) {
    double effective = effective(permittivity, aspect);
    return 0.412 * (effective + 0.3) * (aspect + 0.264) / ((effective - 0.258) * (aspect + 0.8));
  }

  private static double length(
      Frequency frequency, double permittivity, double height, double width) {
    return frequency.wavelengthMetres() / (2 * Math.sqrt(effective(permittivity, width / height)))
        - 2 * height * extension(permittivity, width / height);
  }
}
