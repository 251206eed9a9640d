/** Snapshots of a project: taking, listing, comparing and restoring them. */
@NullMarked
package org.keila.ui.internal.history;

import org.jspecify.annotations.NullMarked;
