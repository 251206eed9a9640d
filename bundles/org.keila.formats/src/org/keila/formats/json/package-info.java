/** Results as JSON. */
@NullMarked
package org.keila.formats.json;

import org.jspecify.annotations.NullMarked;
