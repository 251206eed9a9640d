/** Tests that drive the running workbench. */
@NullMarked
package org.keila.ui.tests;

import org.jspecify.annotations.NullMarked;
