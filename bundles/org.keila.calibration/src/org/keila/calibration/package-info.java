/** Finds the gain and the phase of the channels of an array from readings at the bench. */
@NullMarked
package org.keila.calibration;

import org.jspecify.annotations.NullMarked;
