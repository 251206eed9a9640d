/** The OpenBLAS back end, which {@link org.keila.numerics.Backends} loads by name. Not API. */
@NullMarked
package org.keila.numerics.openblas;

import org.jspecify.annotations.NullMarked;
