/** The versions of a project in a git repository, and their differences. */
@NullMarked
package org.keila.project.internal.history;

import org.jspecify.annotations.NullMarked;
