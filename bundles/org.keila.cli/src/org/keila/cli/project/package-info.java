/** The commands on projects: running their studies, and their history. */
@NullMarked
package org.keila.cli.project;

import org.jspecify.annotations.NullMarked;
