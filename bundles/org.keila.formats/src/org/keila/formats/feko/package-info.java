/** Altair Feko far fields. */
@NullMarked
package org.keila.formats.feko;

import org.jspecify.annotations.NullMarked;
