/** The inputs that both the engines and the readers of files consult. */
@NullMarked
package org.keila.core.internal.inputs;

import org.jspecify.annotations.NullMarked;
