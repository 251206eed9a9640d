/** Complex numbers, vectors and matrices, and the linear algebra on them. Indices start at 0. */
@NullMarked
package org.keila.numerics;

import org.jspecify.annotations.NullMarked;
