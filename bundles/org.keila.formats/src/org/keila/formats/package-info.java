/** Readers and writers of files, each format in a package of its own. None of it is API. */
@NullMarked
package org.keila.formats;

import org.jspecify.annotations.NullMarked;
