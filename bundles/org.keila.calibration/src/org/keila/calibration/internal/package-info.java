/** The channels' gains from a bench's readings, and codebooks of beams. */
@NullMarked
package org.keila.calibration.internal;

import org.jspecify.annotations.NullMarked;
