/** Files of named arrays: MATLAB's, NumPy's and HDF5. */
@NullMarked
package org.keila.formats.variables;

import org.jspecify.annotations.NullMarked;
