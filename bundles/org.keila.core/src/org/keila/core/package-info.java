/** What every layer shares: how bad input, warnings and progress are reported. */
@NullMarked
package org.keila.core;

import org.jspecify.annotations.NullMarked;
