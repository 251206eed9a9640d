/** What a study keeps of its result, and how two such records are compared. */
@NullMarked
package org.keila.project.internal.kept;

import org.jspecify.annotations.NullMarked;
