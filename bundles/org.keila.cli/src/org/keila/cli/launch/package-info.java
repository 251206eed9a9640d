/** Starts the command line of an installed product, from {@code keila.jar}. Not API. */
@NullMarked
package org.keila.cli.launch;

import org.jspecify.annotations.NullMarked;
