/** Tables, as Keila, chambers and spreadsheets save them. */
@NullMarked
package org.keila.formats.table;

import org.jspecify.annotations.NullMarked;
