package org.keila.project.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.keila.core.array.Positions;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataItem;
import org.keila.model.MeasurementSeries;
import org.keila.model.PatternMeasurement;
import org.keila.model.PortLoad;
import org.keila.model.ReferenceMeasurement;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;

/**
 * Texts that change exactly when the value of an item does. Names, dates and notes are left out, so
 * that editing them leaves kept results fresh.
 */
final class Fingerprints {
  private Fingerprints() {}

  /** File names count, since they can set the order of the ports. */
  static String of(DataItem item) {
    List<Object> parts = new ArrayList<>();
    SimulatedSeries.of(item).map(SimulatedSeries::fingerprint).ifPresent(parts::add);
    item.getFiles()
        .forEach(
            file -> parts.add(file.getPath().replaceFirst(".*/", "") + "=" + file.getSha256()));
    item.getSettings().stream()
        .map(setting -> setting.getName() + "=" + setting.getValue())
        .sorted()
        .forEach(parts::add);
    if (item instanceof PortLoad load) {
      parts.addAll(
          List.of(
              load.getKind(),
              load.getValue(),
              numbers(load.getCableLengthMm(), load.getVelocityFactor(), load.getCableLossDb())));
    } else if (item instanceof ReferenceMeasurement reference) {
      parts.add(numbers(reference.getMinutes()));
    } else if (item.eContainer() instanceof MeasurementSeries series) {
      AntennaArray array = series.getArray();
      parts.add(array == null ? "" : ArrayLayout.portNames(array));
      if (item instanceof PatternMeasurement) {
        parts.add(array == null ? "" : positions(array));
        SeriesConditions.loads(series, array == null ? 1 : ArrayLayout.ports(array).size())
            .forEach(load -> parts.add(of(load)));
      }
    }
    return parts.toString();
  }

  static String positions(AntennaArray array) {
    return places(ArrayLayout.portPositions(array)) + mountings(array);
  }

  static String places(Positions positions) {
    return positions.points().stream()
        .map(
            at ->
                numbers(
                    Attributes.millimetres(at.x()),
                    Attributes.millimetres(at.y()),
                    Attributes.millimetres(at.z())))
        .toList()
        .toString();
  }

  /**
   * Empty for an array of parallel and alike elements, whose patterns need only their positions.
   */
  private static String mountings(AntennaArray array) {
    Positions ports = ArrayLayout.portPositions(array);
    boolean plain =
        !ports.isOriented()
            && ports.mountings().stream().map(mounting -> mounting.named("")).distinct().count()
                <= 1
            && ports.mountings().stream().allMatch(mounting -> mounting.group().isEmpty());
    return plain
        ? ""
        : elementModels(array)
            + ArrayLayout.ports(array).stream().map(ArrayElement::getGroup).toList();
  }

  static String elementModels(AntennaArray array) {
    return array.getElementModel() + elementModels(ArrayLayout.ports(array));
  }

  static String elementModels(List<ArrayElement> elements) {
    return elements.stream()
        .map(
            element ->
                element.getElementModel()
                    + numbers(element.getTiltDeg(), element.getAzimuthDeg(), element.getRollDeg()))
        .toList()
        .toString();
  }

  private static String numbers(double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Numbers.significant(value, 14))
        .toList()
        .toString();
  }
}
