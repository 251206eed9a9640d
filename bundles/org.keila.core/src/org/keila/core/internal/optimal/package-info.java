/**
 * The convex search for the feed with the lowest sidelobes, which masks and held corrections share.
 */
@NullMarked
package org.keila.core.internal.optimal;

import org.jspecify.annotations.NullMarked;
