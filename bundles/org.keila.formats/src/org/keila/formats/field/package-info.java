/** What the readers and writers of far fields share: bases, grids, and blocks of samples. */
@NullMarked
package org.keila.formats.field;

import org.jspecify.annotations.NullMarked;
