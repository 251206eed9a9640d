/** Quantities with their units, read from and written as the text that engineers type. */
@NullMarked
package org.keila.core.units;

import org.jspecify.annotations.NullMarked;
