/** MATLAB files of version 5 to 7. */
@NullMarked
package org.keila.formats.matlab;

import org.jspecify.annotations.NullMarked;
