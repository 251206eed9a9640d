/**
 * Inputs, declared once. A command's options, its help, the workbench form and a stored study are
 * all derived from the declarations, and all hold the values as the same text.
 */
@NullMarked
package org.keila.core.input;

import org.jspecify.annotations.NullMarked;
