/** File formats: how they are contributed, recognised by content, read and written. */
@NullMarked
package org.keila.core.format;

import org.jspecify.annotations.NullMarked;
