package org.texelscope.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The shape of this processor's vectors. */
final class Lanes {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Simd.PADDING
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() > Simd.PADDING ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    static final int COUNT = FLOATS.length();

    /**
     * JDK 17 has no fast conversion from floats to ints. Adding this to a float below 2²² rounds it to a whole number, which then
     * stands in the sum's low bits.
     */
    static final float ROUNDER = 0x1.8p23f;

    static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    private Lanes() {}
}
