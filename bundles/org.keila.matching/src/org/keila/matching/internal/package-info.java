/** The engines of this bundle. Not API. */
@NullMarked
package org.keila.matching.internal;

import org.jspecify.annotations.NullMarked;
