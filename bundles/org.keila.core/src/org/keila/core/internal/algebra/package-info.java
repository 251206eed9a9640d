/** Formulas that several bundles of engines share. */
@NullMarked
package org.keila.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
