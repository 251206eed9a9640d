/** Which ports have alike elements, and how each is turned, as stated or as their patterns show. */
@NullMarked
package org.keila.core.internal.groups;

import org.jspecify.annotations.NullMarked;
