package org.keila.charts.internal.figure;

/**
 * What a chart holds at a place.
 *
 * @param note a marker for that place
 * @param text the read-out, with units
 * @param column where the place is drawn, in pixels
 */
public record Reading(Note note, String text, double column, double row) {}
