package org.texelscope.figure.catalog;

/** What a figure is about, for menus. */
public enum Topic {
    MAPPING,
    SAMPLING,
    MATERIALS,
    LIGHT,
    SHADOW_MAPS,
    OTHER_SHADOWS,
    IN_PRACTICE
}
