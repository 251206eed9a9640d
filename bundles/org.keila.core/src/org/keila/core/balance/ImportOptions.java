package org.keila.core.balance;

/** The import settings that the warnings of this package recommend. */
final class ImportOptions {
  static final String INCIDENT_POWER = "--incident-power";
  static final String TIME_CONVENTION = "--time-convention";
  static final String PHASE_ORIGIN = "--phase-origin";
  static final String PORT_ORDER = "--order";

  private ImportOptions() {}
}
