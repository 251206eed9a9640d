/** The balance between the power that patterns carry and the power that a network accepts. */
@NullMarked
package org.keila.core.balance;

import org.jspecify.annotations.NullMarked;
