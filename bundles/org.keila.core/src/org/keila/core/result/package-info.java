/**
 * What an engine returns: plain data, from which the terminal text, JSON, files, views and reports
 * are all derived.
 */
@NullMarked
package org.keila.core.result;

import org.jspecify.annotations.NullMarked;
