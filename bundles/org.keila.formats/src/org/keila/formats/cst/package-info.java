/** CST Studio: far-field source files and the text export. */
@NullMarked
package org.keila.formats.cst;

import org.jspecify.annotations.NullMarked;
