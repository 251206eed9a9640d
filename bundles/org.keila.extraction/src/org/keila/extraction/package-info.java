/**
 * The S-matrix of an array from its patterns, and the reverse.
 *
 * <p>U holds the patterns with the idle ports matched, and V those with each idle port j on a
 * reflection X_j. While port i is driven, the waves into the other ports are w_j = X_j·(S·w)_j, and
 * the pattern is wᵀU. Ports are counted from 0.
 */
@NullMarked
package org.keila.extraction;

import org.jspecify.annotations.NullMarked;
