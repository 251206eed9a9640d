/** Keila's own chart widget, and the Chart and Live views, which work with any such widget. */
@NullMarked
package org.keila.ui.charts.internal;

import org.jspecify.annotations.NullMarked;
