/**
 * Projects: opening, saving, checking and versioning them, and running their studies. Nothing here
 * needs a display or OSGi. A model belongs to one thread; {@link
 * org.keila.project.ProjectFile#copy} gives one for another.
 */
@NullMarked
package org.keila.project;

import org.jspecify.annotations.NullMarked;
