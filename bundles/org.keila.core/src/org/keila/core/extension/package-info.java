/**
 * Finds what plug-ins contribute to the extension points of {@code org.keila.core}: in the Eclipse
 * registry when it runs, and else in each {@code plugin.xml} on the class path.
 */
@NullMarked
package org.keila.core.extension;

import org.jspecify.annotations.NullMarked;
