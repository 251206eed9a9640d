/** Remcom's user-defined antennas. */
@NullMarked
package org.keila.formats.uan;

import org.jspecify.annotations.NullMarked;
