/** The application, its window and its perspective. */
@NullMarked
package org.keila.ui.internal;

import org.jspecify.annotations.NullMarked;
