/** MSI or Planet patterns, which radio planners use. */
@NullMarked
package org.keila.formats.msi;

import org.jspecify.annotations.NullMarked;
