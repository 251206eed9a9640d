/** What the engines of this bundle share: the array they work on, masks and lobes. */
@NullMarked
package org.keila.synthesis.internal;

import org.jspecify.annotations.NullMarked;
