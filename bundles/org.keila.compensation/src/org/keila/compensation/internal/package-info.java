/** The engines and methods that this bundle contributes. Not API. */
@NullMarked
package org.keila.compensation.internal;

import org.jspecify.annotations.NullMarked;
