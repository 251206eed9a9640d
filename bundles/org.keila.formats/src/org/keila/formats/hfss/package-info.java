/** Ansys HFSS: far-field files, the indexes of array exports, and source tables. */
@NullMarked
package org.keila.formats.hfss;

import org.jspecify.annotations.NullMarked;
