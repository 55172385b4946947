package org.texelscope.geometry;

/** How a triangle's surface moves as u grows, and as v grows: ∂p/∂u and ∂p/∂v. Both are zero if its UVs have no area. */
public record TangentFrame(Vec3 alongU, Vec3 alongV) {
    public static TangentFrame of(Mesh mesh, int triangle) {
        int a = mesh.index(triangle, 0);
        int b = mesh.index(triangle, 1);
        int c = mesh.index(triangle, 2);
        Vec3 edge1 = mesh.position(b).minus(mesh.position(a));
        Vec3 edge2 = mesh.position(c).minus(mesh.position(a));
        Vec2 step1 = mesh.uv(b).minus(mesh.uv(a));
        Vec2 step2 = mesh.uv(c).minus(mesh.uv(a));
        // Solves edge = step.u × alongU + step.v × alongV for both edges.
        double area = step1.cross(step2);
        double inverse = area == 0 ? 0 : 1 / area;
        return new TangentFrame(
                edge1.times(step2.y()).minus(edge2.times(step1.y())).times(inverse),
                edge2.times(step1.x()).minus(edge1.times(step2.x())).times(inverse));
    }
}
