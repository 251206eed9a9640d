/** Writes the HTML of reports. */
@NullMarked
package org.keila.charts.internal.report;

import org.jspecify.annotations.NullMarked;
