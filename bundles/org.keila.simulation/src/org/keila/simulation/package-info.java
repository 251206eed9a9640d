/** Computes the S-parameters and the embedded patterns of an array from its geometry. */
@NullMarked
package org.keila.simulation;

import org.jspecify.annotations.NullMarked;
