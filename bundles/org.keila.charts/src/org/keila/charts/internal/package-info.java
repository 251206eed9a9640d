/** What the chart views do to a chart before it is drawn, and its export as a table. */
@NullMarked
package org.keila.charts.internal;

import org.jspecify.annotations.NullMarked;
