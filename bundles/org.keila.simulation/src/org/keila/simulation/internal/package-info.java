/** The engines that simulate an array. */
@NullMarked
package org.keila.simulation.internal;

import org.jspecify.annotations.NullMarked;
