/** Where an array faces, and the search for the lobes of its patterns. */
@NullMarked
package org.keila.core.internal.beam;

import org.jspecify.annotations.NullMarked;
