package org.keila.project;

import java.util.List;
import org.keila.model.AntennaArray;
import org.keila.model.KeilaFactory;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;

/**
 * New items that work as they are. None is in a project yet.
 *
 * @since 0.2.0
 */
public final class Drafts {
  private Drafts() {}

  /** Returns a series whose patterns and S are computed from an array. */
  public static MeasurementSeries simulatedSeries(String name, AntennaArray array) {
    MeasurementSeries series = KeilaFactory.eINSTANCE.createMeasurementSeries();
    series.setName(name);
    series.setArray(array);
    series.setSimulated(true);
    Measurement patterns = KeilaFactory.eINSTANCE.createPatternMeasurement();
    patterns.setName("Patterns");
    Measurement network = KeilaFactory.eINSTANCE.createNetworkMeasurement();
    network.setName("S-parameters");
    series.getMeasurements().addAll(List.of(patterns, network));
    return series;
  }
}
