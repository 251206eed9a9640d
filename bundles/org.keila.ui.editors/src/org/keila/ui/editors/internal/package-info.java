/** The project editor, and its part in the workbench: saving, outline, properties and markers. */
@NullMarked
package org.keila.ui.editors.internal;

import org.jspecify.annotations.NullMarked;
