/** Sharing work among the cores. */
@NullMarked
package org.keila.core.internal.work;

import org.jspecify.annotations.NullMarked;
