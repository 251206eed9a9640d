/** Keysight's CITIfile. */
@NullMarked
package org.keila.formats.citi;

import org.jspecify.annotations.NullMarked;
