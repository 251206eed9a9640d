/** The engines for real hardware: its steps, and its random errors. */
@NullMarked
package org.keila.synthesis.internal.hardware;

import org.jspecify.annotations.NullMarked;
