/** The one measure of a beam, which every figure, ranking, search, mask and yield is taken with. */
@NullMarked
package org.keila.core.beam;

import org.jspecify.annotations.NullMarked;
