/** Finds the ordinary mistakes in patterns, and names their likeliest cause. */
@NullMarked
package org.keila.core.internal.checks;

import org.jspecify.annotations.NullMarked;
