package org.keila.core.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.internal.beam.LobeWidth;
import org.keila.core.internal.geometry.BeamRepeats;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexMatrix;

/** Samples the beams of one array for their charts, on one scale. */
final class BeamViews {
  private static final double RANGE_DB = 40;

  /** The three grids of the sphere, which keep their unit vectors while a beam is steered. */
  private static final Map<Integer, Directions> GRIDS = new ConcurrentHashMap<>();

  private final ArrayGeometry geometry;
  private final List<BeamCharts.Beam> beams;
  private final BeamFigures leading;

  /** The realised gain or the directivity of each beam at its peak, or else 0 dB. */
  private final double[] peaksDb;

  private final Axis scale;
  private final double lobeDegrees;

  BeamViews(ArrayGeometry geometry, List<BeamCharts.Beam> beams) {
    this.geometry = geometry;
    this.beams = beams;
    leading = beams.get(beams.size() - 1).figures();
    boolean gain = Double.isFinite(leading.realisedGainDbi());
    double leadingDb = gain ? leading.realisedGainDbi() : leading.directivityDbi();
    boolean known = Double.isFinite(leadingDb);
    // A target has no gain, so its peak is put level with that of the last beam.
    peaksDb =
        beams.stream()
            .map(BeamCharts.Beam::figures)
            .mapToDouble(beam -> gain ? beam.realisedGainDbi() : beam.directivityDbi())
            .map(db -> !known ? 0 : Double.isFinite(db) ? db : leadingDb)
            .toArray();
    double top = Math.ceil(Arrays.stream(peaksDb).max().orElseThrow());
    double depth =
        leading.sidelobeDb() < 10 - RANGE_DB
            ? Math.min(80, 10 * Math.round(-leading.sidelobeDb() / 10) + 10)
            : RANGE_DB;
    scale =
        (known
                ? Axis.of(gain ? "Realised gain" : "Directivity", "dBi")
                : Axis.of("Relative level", "dB"))
            .between(top - depth, top);
    lobeDegrees =
        LobeWidth.of(leading.array().conditions(), leading.array().frequency())
            .map(LobeWidth::degrees)
            .orElse(10.0);
  }

  List<Balloon> balloons() {
    double step = lobeDegrees > 4.5 ? 2 : lobeDegrees > 2 ? 1 : 0.5;
    int rows = (int) (180 / step) + 1;
    int columns = (int) (360 / Math.max(1, step));
    Directions grid =
        GRIDS.computeIfAbsent(
            rows,
            any ->
                Directions.grid(
                    Directions.evenly(0, 180, rows),
                    Directions.evenly(0, 360 - 360.0 / columns, columns)));
    List<Position> elements = geometry.positions().map(Positions::points).orElse(List.of());
    return each(
        n -> {
          double[] levels = levels(n, grid);
          return new Balloon(
              title(n),
              scale,
              new HeatMap.Cells(rows, columns, (row, column) -> levels[row * columns + column]),
              elements,
              frame().z());
        });
  }

  List<UvMap> maps(Optional<ToDoubleFunction<Position>> maskDb) {
    Frame frame = frame();
    int side = (int) Math.max(120, Math.min(360, 600 / lobeDegrees)) | 1;
    UvGrid grid = new UvGrid(frame, side);
    return each(
        n -> {
          BeamFigures beam = beams.get(n).figures();
          List<Series> marks = new ArrayList<>(List.of(UvGrid.circle()));
          maskDb.ifPresent(limits -> marks.add(grid.edges("Edges of the mask", limits)));
          marks.add(
              grid.points(
                  "Highest sidelobe",
                  beam.sidelobes().stream().limit(1).map(BeamFigures.Level::direction).toList()));
          geometry
              .positions()
              .filter(any -> beam.exists() && beam.array().frequency().hertz() > 0)
              .flatMap(positions -> BeamRepeats.of(positions, beam.array().frequency(), aim(beam)))
              .ifPresent(lobes -> marks.add(grid.points("Grating lobes", lobes.visible())));
          marks.removeIf(series -> series.size() == 0);
          return grid.map(title(n), scale, levels(n, grid.directions()), marks, aim(beam));
        });
  }

  /**
   * The cuts follow the rows and the columns of the array, along which its sidelobes lie. Those of
   * a ring are in azimuth and in elevation.
   */
  List<XyChart> cuts() {
    Position peak = aim(leading);
    Frame axes = geometry.axes();
    List<Position> pivots =
        geometry.isRing()
            ? List.of(axes.z(), Frame.facing(peak, axes.z()).y())
            : List.of(axes.y(), axes.x().times(-1));
    double[] angles = Directions.evenly(-180, 180, (int) (360 / Math.min(1, lobeDegrees / 10)) + 1);
    List<XyChart> cuts =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(
                n ->
                    cut(
                        title(pivots.get(n), peak, n),
                        new Cut(
                            peak.across(pivots.get(n)),
                            pivots.get(n).cross(peak),
                            peak.minus(peak.across(pivots.get(n)))),
                        angles))
            .toList();
    DoubleSummaryStatistics covered =
        cuts.stream()
            .flatMap(cut -> cut.series().stream())
            .flatMapToDouble(trace -> IntStream.range(0, trace.size()).mapToDouble(trace::x))
            .summaryStatistics();
    return cuts.stream()
        .map(cut -> cut.withX(cut.x().between(covered.getMin(), covered.getMax())))
        .toList();
  }

  private String title(Position pivot, Position peak, int cut) {
    if (geometry.isRing()) {
      return cut == 0 ? "In azimuth" : "In elevation";
    }
    boolean meridian = Math.abs(pivot.z()) < 1e-6 && Math.abs(pivot.dot(peak)) < 1e-6;
    return (cut == 0 ? "Along the array" : "Across the array")
        + (meridian
            ? ", "
                + Cut.meridian(
                        Math.floorMod(Math.round(10 * (pivot.phiDegrees() - 90)), 1800) / 10.0)
                    .describe()
            : "");
  }

  private XyChart cut(String title, Cut plane, double[] all) {
    Directions data = leading.array().directions();
    double[] angles = Arrays.stream(all).filter(angle -> data.covers(plane.at(angle))).toArray();
    Directions directions = data.towards(Arrays.stream(angles).mapToObj(plane::at).toList());
    List<Series> traces = new ArrayList<>();
    Optional<BeamPolarisation> sense = leading.polarisation();
    for (int n = 0; n < beams.size() && sense.isPresent(); n++) {
      BeamFigures beam = beams.get(n).figures();
      PatternSet pattern =
          PatternSet.of(
              beam.array().frequency(),
              directions,
              beam.array().array(beam.feed(), directions).field().asRow());
      double offsetDb = peaksDb[n] - Decibels.ofPower(beam.peakPower());
      BiFunction<String, ComplexMatrix, Series> trace =
          (name, part) ->
              Series.line(
                  name,
                  angles,
                  part.row(0).mapToDouble(field -> offsetDb + Decibels.ofAmplitude(field.abs())));
      traces.add(trace.apply(beams.get(n).name() + ", co", sense.get().coPolar(pattern)));
      traces.add(trace.apply(beams.get(n).name() + ", cross", sense.get().crossPolar(pattern)));
    }
    return XyChart.of(
        "cut",
        title,
        Axis.of("Angle from the beam", "°"),
        scale.between(scale.min() - 10, scale.max() + 1),
        traces);
  }

  /**
   * The peak of a fan or of a difference beam may be anywhere, so the wanted direction comes first.
   */
  private static Position aim(BeamFigures beam) {
    return !beam.exists() || beam.isDifference() || beam.levelDb(beam.wanted()) > -1
        ? beam.wanted()
        : beam.peak();
  }

  /**
   * Looks along the array's axis, on the side of the beam. u lies along x or, for an upright array,
   * level.
   */
  private Frame frame() {
    Position axis = geometry.axes().z();
    Position front = aim(leading).dot(axis) < -0.1 ? axis.times(-1) : axis;
    return Frame.facing(
        front, Math.abs(front.z()) > 0.7 ? Frame.STANDARD.x() : Frame.STANDARD.z().cross(front));
  }

  private <T> List<T> each(IntFunction<T> view) {
    return IntStream.range(0, beams.size()).parallel().mapToObj(view).toList();
  }

  private String title(int n) {
    BeamFigures beam = beams.get(n).figures();
    boolean own =
        scale.label().startsWith("Realised")
            ? Double.isFinite(beam.realisedGainDbi())
            : Double.isFinite(beam.directivityDbi());
    return beams.get(n).name()
        + (!scale.unit().equals("dBi")
            ? ""
            : own ? ", " + Numbers.fixed(peaksDb[n], 1) + " dBi" : ", scaled");
  }

  /** Returns the level of a beam in each direction, or NaN where there is no data. */
  private double[] levels(int n, Directions wanted) {
    BeamFigures beam = beams.get(n).figures();
    List<Position> vectors = wanted.unitVectors();
    Directions data = beam.array().directions();
    int[] covered = IntStream.range(0, wanted.size()).filter(coverage(data, vectors)).toArray();
    double[] levels = new double[wanted.size()];
    Arrays.fill(levels, Double.NaN);
    if (covered.length > 0 && beam.exists()) {
      Pattern pattern = beam.array().array(beam.feed(), wanted.select(covered));
      double offsetDb = peaksDb[n] - Decibels.ofPower(beam.peakPower());
      for (int i = 0; i < covered.length; i++) {
        levels[covered[i]] = offsetDb + Decibels.ofPower(pattern.power(i));
      }
    }
    return levels;
  }

  /** Data over a sphere or a half-space need be asked only near its poles and its horizon. */
  private static IntPredicate coverage(Directions data, List<Position> vectors) {
    double margin = Math.toRadians(2 * data.stepDegrees());
    boolean half = data.isHalfSpace();
    boolean filled = half || data.isWholeSphere();
    return i -> {
      double z = vectors.get(i).z();
      boolean plain = filled && Math.abs(z) > margin && Math.abs(z) < 1 - margin * margin;
      return plain ? z > 0 || !half : data.covers(vectors.get(i));
    };
  }
}
