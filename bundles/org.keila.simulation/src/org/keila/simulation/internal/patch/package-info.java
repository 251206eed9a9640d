/** A moment method for rectangular patches on a grounded slab. */
@NullMarked
package org.keila.simulation.internal.patch;

import org.jspecify.annotations.NullMarked;
