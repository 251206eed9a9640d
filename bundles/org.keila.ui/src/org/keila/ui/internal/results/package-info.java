/** What is computed for a selection, and the view that shows its numbers. */
@NullMarked
package org.keila.ui.internal.results;

import org.jspecify.annotations.NullMarked;
