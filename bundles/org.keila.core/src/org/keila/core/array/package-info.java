/**
 * The array: where its elements are and how they are fed. Boresight is +z, and a row lies along x,
 * centred on the origin, with the first element at the lowest x. Code counts elements from 0, and
 * text for users from 1.
 */
@NullMarked
package org.keila.core.array;

import org.jspecify.annotations.NullMarked;
