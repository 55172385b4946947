package org.texelscope.scene;

/** One of the renderer's own quantities, shown as colour in place of, or on top of, the picture. */
public enum Overlay {
    NONE,
    UV,
    WIREFRAME,
    NORMALS,
    DEPTH,
    MIP_LEVEL,
    TEXELS_PER_PIXEL,
    ANISOTROPY,
    AFFINE_ERROR,
    SHADOW_MASK,
    DEPTH_MISMATCH
}
