package org.texelscope.geometry;

/** What a mesh stores at one corner of a triangle. */
public record Vertex(Vec3 position, Vec3 normal, Vec2 uv) {
    public Vertex mix(Vertex other, double share) {
        return new Vertex(
                position.mix(other.position, share), normal.mix(other.normal, share), uv.mix(other.uv, share));
    }
}
