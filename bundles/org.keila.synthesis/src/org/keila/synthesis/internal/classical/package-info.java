/** The classical feeds, each both a taper that can be named as a feed and a method of synthesis. */
@NullMarked
package org.keila.synthesis.internal.classical;

import org.jspecify.annotations.NullMarked;
