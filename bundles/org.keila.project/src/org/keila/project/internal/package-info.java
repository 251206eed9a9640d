/** The project folder, and the constraints that the model declares. */
@NullMarked
package org.keila.project.internal;

import org.jspecify.annotations.NullMarked;
