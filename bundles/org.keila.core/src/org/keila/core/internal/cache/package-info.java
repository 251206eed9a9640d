/** The folder in which parsed files and their hashes are kept between runs. Not API. */
@NullMarked
package org.keila.core.internal.cache;

import org.jspecify.annotations.NullMarked;
