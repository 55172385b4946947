package org.texelscope.scene;

import org.texelscope.support.Words;

/** A part of a material that a colour or a texture can fill. */
public enum Slot {
    RADIANCE,
    DIFFUSE,
    SPECULAR,
    ENVIRONMENT,
    NORMAL_MAP,
    BUMP_MAP,
    DISPLACEMENT_MAP;

    private final String word = Words.of(this);

    /** As a scene file spells it. */
    public String word() {
        return word;
    }

    /** Whether it holds numbers, not colours, which are never decoded from sRGB. */
    public boolean isData() {
        return this == NORMAL_MAP || this == BUMP_MAP || this == DISPLACEMENT_MAP;
    }
}
