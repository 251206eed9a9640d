/** The manual, shown in the workbench. */
@NullMarked
package org.keila.ui.internal.manual;

import org.jspecify.annotations.NullMarked;
