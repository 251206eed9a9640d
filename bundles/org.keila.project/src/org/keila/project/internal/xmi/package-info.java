/** The text of a project file: its layout, its safe reading, and its older versions. */
@NullMarked
package org.keila.project.internal.xmi;

import org.jspecify.annotations.NullMarked;
