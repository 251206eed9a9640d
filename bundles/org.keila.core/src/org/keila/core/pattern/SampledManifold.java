package org.keila.core.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** See {@link ArrayManifold#of}. */
final class SampledManifold implements ArrayManifold {
  /** The azimuths under which a pole that is listed only once is given to the interpolation. */
  private static final double[] POLE_AZIMUTHS = Directions.evenly(0, 355, 72);

  private static final int PARALLEL_FIELDS = 100_000;

  /** So many directions are a search or a chart, for which {@link Subarrays} are good enough. */
  private static final int MESH = 8000;

  private final PatternSet given;
  private final PatternSet patterns;
  private final int components;

  /** k·r of each element; none unless there are positions and a wavelength. */
  private final List<Position> phases;

  /**
   * For each sample that has been needed, the fields of all elements without their position
   * factors.
   */
  private final AtomicReferenceArray<double @Nullable []> centred;

  private @Nullable Subarrays subarrays;

  SampledManifold(PatternSet given) {
    this.given = given;
    patterns = withWholePoles(given);
    components = given.directions().components();
    phases =
        given
            .conditions()
            .positions()
            .filter(known -> given.frequency().hertz() > 0)
            .map(known -> known.map(point -> point.times(given.frequency().wavenumber())).points())
            .orElse(List.of());
    centred = new AtomicReferenceArray<>(patterns.directions().size());
  }

  @Override
  public int elements() {
    return given.elements();
  }

  @Override
  public Frequency frequency() {
    return given.frequency();
  }

  @Override
  public Conditions conditions() {
    return given.conditions();
  }

  @Override
  public Directions directions() {
    return patterns.directions();
  }

  @Override
  public PatternSet at(Directions wanted) {
    if (wanted.equals(patterns.directions())) {
      return patterns;
    }
    Memory.require("Interpolating the patterns", 2, elements(), wanted.columns());
    double[] parts = new double[2 * elements() * wanted.columns()];
    int width = 2 * components;
    for (int i = 0; i < wanted.size(); i++) {
      double[] fields = fields(stencil(wanted, i), wanted, i);
      for (int n = 0; n < elements(); n++) {
        System.arraycopy(fields, n * width, parts, (n * wanted.size() + i) * width, width);
      }
    }
    return new PatternSet(
        frequency(), wanted, ComplexMatrix.wrap(elements(), wanted.columns(), parts), conditions());
  }

  @Override
  public Pattern array(Feed feed, Directions wanted) {
    if (!phases.isEmpty()
        && wanted.size() > MESH
        && 8 * wanted.size() > patterns.directions().size()
        && !holdsMostOf(wanted)
        && 3 * subarrays().size() <= elements()) {
      return new SampledManifold(subarrays().driven(feed))
          .byElement(Feed.uniform(subarrays().size()), wanted);
    }
    return byElement(feed, wanted);
  }

  private synchronized Subarrays subarrays() {
    if (subarrays == null) {
      subarrays = new Subarrays(patterns);
    }
    return subarrays;
  }

  /**
   * Tells from a few of some directions whether they are samples, so that nothing need be
   * interpolated.
   */
  private boolean holdsMostOf(Directions wanted) {
    return new SplittableRandom(1)
        .ints(16, 0, wanted.size())
        .allMatch(i -> stencil(wanted, i).samples.length == 1);
  }

  private Pattern byElement(Feed feed, Directions wanted) {
    // Many directions are likely to be the samples themselves, which one product gives.
    double[] sampled =
        8 * wanted.size() > patterns.directions().size()
            ? patterns.array(feed).field().asRow().toArray()
            : null;
    double[] waves = feed.waves().asRow().toArray();
    int width = 2 * components;
    double[] sum = new double[width * wanted.size()];
    indices(wanted)
        .forEach(
            i -> {
              Stencil stencil = stencil(wanted, i);
              if (sampled != null && stencil.samples.length == 1) {
                add(
                    sampled,
                    stencil.samples[0] * width,
                    stencil.coefficients[0],
                    0,
                    sum,
                    i * width);
              } else {
                double[] fields = fields(stencil, wanted, i);
                for (int n = 0; n < waves.length / 2; n++) {
                  add(fields, n * width, waves[2 * n], waves[2 * n + 1], sum, i * width);
                }
              }
            });
    return new Pattern(wanted, ComplexVector.wrap(sum));
  }

  private IntStream indices(Directions wanted) {
    IntStream all = IntStream.range(0, wanted.size());
    return (long) wanted.size() * elements() > PARALLEL_FIELDS ? all.parallel() : all;
  }

  private Stencil stencil(Directions wanted, int i) {
    Stencil stencil = patterns.directions().sampling().at(wanted.theta(i), wanted.phi(i));
    if (stencil == null || wanted.components() != components) {
      throw new InputException(
          "The patterns hold no data at "
              + new Direction(
                  wanted.theta(i),
                  wanted.isSphere() ? OptionalDouble.of(wanted.phi(i)) : OptionalDouble.empty())
              + ".",
          "Choose among their " + given.directions() + ".");
    }
    return stencil;
  }

  /** The parts of each component of each element, in one direction. */
  private double[] fields(Stencil stencil, Directions wanted, int i) {
    boolean exact = stencil.samples.length == 1;
    double[] sum = new double[2 * components * elements()];
    for (int s = 0; s < stencil.samples.length; s++) {
      double[] sample = exact ? sample(stencil.samples[s]) : centred(stencil.samples[s]);
      addScaled(stencil.coefficients[s], sample, sum);
    }
    return exact ? sum : moved(sum, Position.towards(wanted.theta(i), wanted.phi(i)));
  }

  private static void addScaled(double factor, double[] from, double[] to) {
    for (int part = 0; part < to.length; part++) {
      to[part] += factor * from[part];
    }
  }

  private double[] sample(int sample) {
    double[] fields = new double[2 * components * elements()];
    for (int entry = 0; entry < fields.length / 2; entry++) {
      Complex field =
          patterns.fields().get(entry / components, sample * components + entry % components);
      fields[2 * entry] = field.re();
      fields[2 * entry + 1] = field.im();
    }
    return fields;
  }

  private double[] centred(int sample) {
    double[] known = centred.get(sample);
    if (known == null) {
      Directions data = patterns.directions();
      known =
          moved(sample(sample), Position.towards(data.theta(sample), data.phi(sample)).times(-1));
      centred.set(sample, known);
    }
    return known;
  }

  /** Multiplies each element's field by exp(jk·towards·r), in place. */
  private double[] moved(double[] fields, Position towards) {
    int width = 2 * components;
    for (int n = 0; n < phases.size(); n++) {
      Complex factor = Complex.phasor(phases.get(n).dot(towards));
      for (int part = n * width; part < (n + 1) * width; part += 2) {
        double re = fields[part];
        fields[part] = factor.re() * re - factor.im() * fields[part + 1];
        fields[part + 1] = factor.re() * fields[part + 1] + factor.im() * re;
      }
    }
    return fields;
  }

  /** Adds the components of one field, times re + j·im, to those of another. */
  private void add(double[] from, int start, double re, double im, double[] to, int place) {
    for (int part = 0; part < 2 * components; part += 2) {
      to[place + part] += re * from[start + part] - im * from[start + part + 1];
      to[place + part + 1] += re * from[start + part + 1] + im * from[start + part];
    }
  }

  /** A pole is one direction, but interpolating near it needs its θ̂ and φ̂ at every azimuth. */
  private static PatternSet withWholePoles(PatternSet given) {
    PatternSet whole = given;
    Directions data = given.directions();
    for (double pole : data.onlyCut().isPresent() ? new double[0] : new double[] {0, 180}) {
      int sample =
          data.sampling().at(pole, 37) != null
              ? -1
              : IntStream.range(0, data.size())
                  .filter(i -> Math.abs(data.angle(i) - pole) <= AngleAxis.SAME)
                  .findFirst()
                  .orElse(-1);
      if (sample >= 0) {
        ComplexMatrix turns =
            ComplexMatrix.of(
                2,
                2 * POLE_AZIMUTHS.length,
                (from, to) ->
                    Complex.real(
                        unit(pole, data.phi(sample), from)
                            .dot(unit(pole, POLE_AZIMUTHS[to / 2], to % 2))));
        Directions more = Directions.grid(new double[] {pole}, POLE_AZIMUTHS);
        whole =
            new PatternSet(
                given.frequency(),
                Directions.sphere(
                    joined(whole.directions().thetas(), more.thetas()),
                    joined(whole.directions().phis(), more.phis())),
                whole
                    .fields()
                    .beside(given.fields().selectColumns(data.columnsOf(sample)).times(turns)),
                given.conditions());
      }
    }
    return whole;
  }

  private static Position unit(double theta, double phi, int component) {
    return component == 0 ? Position.alongTheta(theta, phi) : Position.alongPhi(phi);
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
