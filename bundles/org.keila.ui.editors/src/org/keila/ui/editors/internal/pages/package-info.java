/** The pages of the editor. */
@NullMarked
package org.keila.ui.editors.internal.pages;

import org.jspecify.annotations.NullMarked;
