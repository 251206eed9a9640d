/** Reference data, seeded arrays and assertions for Keila's own tests. Not part of the product. */
@NullMarked
package org.keila.testsupport;

import org.jspecify.annotations.NullMarked;
