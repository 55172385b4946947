package org.texelscope.texture;

/** How to choose between neighbours: take the nearest, or blend them. */
public enum Filter {
    NEAREST,
    LINEAR
}
