package org.texelscope.scene;

import org.texelscope.geometry.Mesh;

/** Triangles in world space that share a material, with the name and the model of the object that they belong to. */
public record Surface(String object, Mesh mesh, Material material, PlacedModel model) {
    public Mapping mapping() {
        return model.mapping();
    }

    public Surface with(Mesh otherMesh, Material otherMaterial) {
        return new Surface(object, otherMesh, otherMaterial, model);
    }
}
