/** The engines that this bundle contributes. Not API. */
@NullMarked
package org.keila.diagnostics.internal;

import org.jspecify.annotations.NullMarked;
