/** The Projects view. */
@NullMarked
package org.keila.ui.internal.navigator;

import org.jspecify.annotations.NullMarked;
