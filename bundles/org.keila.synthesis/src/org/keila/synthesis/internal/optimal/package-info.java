/** The optimisers beneath {@link org.keila.synthesis.BeamDesign}, and the methods that use them. */
@NullMarked
package org.keila.synthesis.internal.optimal;

import org.jspecify.annotations.NullMarked;
