/**
 * Checks that an engine, a method or a format keeps the contract that Keila relies on. A breach is
 * an {@link java.lang.AssertionError}, so the checks work under any test framework, with or without
 * OSGi.
 */
@NullMarked
package org.keila.testkit;

import org.jspecify.annotations.NullMarked;
