/** TICRA GRASP cuts and grids. */
@NullMarked
package org.keila.formats.grasp;

import org.jspecify.annotations.NullMarked;
