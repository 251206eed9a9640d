/** Saves charts as pictures and results as an HTML report. Nothing here needs a display. */
@NullMarked
package org.keila.charts;

import org.jspecify.annotations.NullMarked;
