/** Touchstone network parameters. */
@NullMarked
package org.keila.formats.touchstone;

import org.jspecify.annotations.NullMarked;
