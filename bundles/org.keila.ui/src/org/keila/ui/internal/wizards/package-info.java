/** The wizards for a new project, a new array and imported data. */
@NullMarked
package org.keila.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
