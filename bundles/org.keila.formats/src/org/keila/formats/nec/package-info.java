/** The listings that NEC-2 prints. */
@NullMarked
package org.keila.formats.nec;

import org.jspecify.annotations.NullMarked;
