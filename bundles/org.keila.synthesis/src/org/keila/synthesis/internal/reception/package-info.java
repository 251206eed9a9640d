/** The engines that show what coupling, and its correction, do to a receiver. */
@NullMarked
package org.keila.synthesis.internal.reception;

import org.jspecify.annotations.NullMarked;
