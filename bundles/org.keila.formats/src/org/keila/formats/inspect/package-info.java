/** The engines that show what files hold, and that save it in another format. */
@NullMarked
package org.keila.formats.inspect;

import org.jspecify.annotations.NullMarked;
