/**
 * Engines: each declares its inputs and returns results, and needs no command or form of its own.
 */
@NullMarked
package org.keila.core.engine;

import org.jspecify.annotations.NullMarked;
