/**
 * Far-field patterns and the measures on them. Time dependence is exp(+jωt), an element at r has
 * the position factor exp(+jk r̂·r), and angles are in degrees.
 */
@NullMarked
package org.keila.core.pattern;

import org.jspecify.annotations.NullMarked;
