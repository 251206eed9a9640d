/** The controls that the pages are made of. */
@NullMarked
package org.keila.ui.editors.internal.widgets;

import org.jspecify.annotations.NullMarked;
