/** What can be done to a project, and the state of doing it. Nothing here draws. */
@NullMarked
package org.keila.ui.editors.internal.editing;

import org.jspecify.annotations.NullMarked;
