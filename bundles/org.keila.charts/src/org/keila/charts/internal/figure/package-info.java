/**
 * The one renderer of chart descriptions, for the screen, PNG and SVG. JFreeChart draws the titles,
 * axes, grids and marks. Traces are drawn here as whole paths, thinned to the pixels, because its
 * renderers visit every sample and know neither −∞ dB nor a polar chart that can be panned.
 *
 * <p>There are three kinds of coordinates: the values (x, y) of the description; the flat plane (u,
 * v) that they are projected on, in which the user zooms; and pixels at 96 an inch.
 */
@NullMarked
package org.keila.charts.internal.figure;

import org.jspecify.annotations.NullMarked;
