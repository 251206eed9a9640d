/** The extensions that the core itself contributes. Not API. */
@NullMarked
package org.keila.core.internal;

import org.jspecify.annotations.NullMarked;
