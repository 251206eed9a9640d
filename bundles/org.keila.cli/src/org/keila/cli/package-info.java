/** The command line. Its commands, flags and JSON keys are API; these classes are not. */
@NullMarked
package org.keila.cli;

import org.jspecify.annotations.NullMarked;
