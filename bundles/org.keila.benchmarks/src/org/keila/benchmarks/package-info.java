/**
 * Keila's side of the benchmarks, which {@code ./benchmark} runs beside their peers. Not shipped.
 */
@NullMarked
package org.keila.benchmarks;

import org.jspecify.annotations.NullMarked;
