/** Turns the items of a project into the inputs of engines. */
@NullMarked
package org.keila.project.internal.binding;

import org.jspecify.annotations.NullMarked;
