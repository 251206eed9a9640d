/** Scattering parameters, and the loads that ports are terminated with. */
@NullMarked
package org.keila.core.network;

import org.jspecify.annotations.NullMarked;
