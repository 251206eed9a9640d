/** What the workbench's views and editors share: results, background work, fields and icons. */
@NullMarked
package org.keila.ui;

import org.jspecify.annotations.NullMarked;
