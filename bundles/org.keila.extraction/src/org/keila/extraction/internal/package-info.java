/** The engines and methods of this bundle. Not API. */
@NullMarked
package org.keila.extraction.internal;

import org.jspecify.annotations.NullMarked;
