/** The element patterns that an array is meant to have: computed, its own, or measured apart. */
@NullMarked
package org.keila.core.ideal;

import org.jspecify.annotations.NullMarked;
