/**
 * From a wanted beam to feeds: classical tapers, optimal feeds on measured patterns, quantised
 * hardware, random errors, reception and the rectangular patch.
 */
@NullMarked
package org.keila.synthesis;

import org.jspecify.annotations.NullMarked;
