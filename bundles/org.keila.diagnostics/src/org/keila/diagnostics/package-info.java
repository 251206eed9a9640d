/** Diagnosis: what the patterns say about the array, and about the measurement that gave them. */
@NullMarked
package org.keila.diagnostics;

import org.jspecify.annotations.NullMarked;
