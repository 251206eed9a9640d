/**
 * Charts as plain data, which one renderer draws on screen and in files. Values are in the units
 * that their axes name. NaN leaves a gap, and −∞ dB lies at the bottom of its axis.
 */
@NullMarked
package org.keila.core.chart;

import org.jspecify.annotations.NullMarked;
