package org.texelscope.scene;

import org.texelscope.geometry.Mesh;

/** Triangles in world space that share a material, and the name of the object that they belong to. */
public record Surface(String object, Mesh mesh, Material material) {}
