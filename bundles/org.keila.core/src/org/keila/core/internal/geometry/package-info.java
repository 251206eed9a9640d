/** How elements are laid out: which share a place, and the lattice or circle that they lie on. */
@NullMarked
package org.keila.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
