package org.texelscope.scene;

import org.texelscope.geometry.Mesh;

/**
 * Triangles in world space that share a material, with the name and the model of the object that they belong to.
 *
 * @param secondUvs the same triangles with the second set of texture coordinates, if the material reads it
 */
public record Surface(String object, Mesh mesh, Mesh secondUvs, Material material, PlacedModel model, ShadowRole role) {
    public Surface(String object, Mesh mesh, Material material, PlacedModel model) {
        this(object, mesh, mesh, material, model, ShadowRole.BOTH);
    }

    public Mapping mapping() {
        return model.mapping();
    }

    public Surface with(Material otherMaterial) {
        return new Surface(object, mesh, secondUvs, otherMaterial, model, role);
    }
}
