/** A moment method for thin straight wires. */
@NullMarked
package org.keila.simulation.internal.wire;

import org.jspecify.annotations.NullMarked;
