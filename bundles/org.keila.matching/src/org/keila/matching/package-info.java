/**
 * The power that an array reflects, for a feed and along a scan, and tools for its network. Shares
 * of power run from 0 to 1, and ports are counted from 0.
 */
@NullMarked
package org.keila.matching;

import org.jspecify.annotations.NullMarked;
