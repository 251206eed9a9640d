/** What all readers stand on: lines and numbers from bytes, limits, and room for parsed numbers. */
@NullMarked
package org.keila.formats.text;

import org.jspecify.annotations.NullMarked;
