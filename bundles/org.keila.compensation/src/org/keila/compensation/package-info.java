/** Compensation: feeds that give a coupled array the pattern that was designed for it. */
@NullMarked
package org.keila.compensation;

import org.jspecify.annotations.NullMarked;
