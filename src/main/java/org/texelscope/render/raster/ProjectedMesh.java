package org.texelscope.render.raster;

import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.texelscope.geometry.Mesh;

/** The vertex stage's result: each vertex in window coordinates, not yet divided by w. */
public final class ProjectedMesh {
    private final Mesh mesh;
    private final double[] xyzw;

    public ProjectedMesh(Mesh mesh, Viewpoint viewpoint) {
        this.mesh = mesh;
        this.xyzw = new double[4 * mesh.vertexCount()];
        Matrix4d toWindow = viewpoint.worldToWindow();
        float[] positions = mesh.positions();
        Vector4d projected = new Vector4d();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            toWindow.transform(
                    projected.set(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2], 1));
            xyzw[4 * vertex] = projected.x;
            xyzw[4 * vertex + 1] = projected.y;
            xyzw[4 * vertex + 2] = projected.z;
            xyzw[4 * vertex + 3] = projected.w;
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Copies a triangle's corner into the given vector, and returns that. */
    public Vector4d corner(int triangle, int corner, Vector4d into) {
        int at = 4 * mesh.index(triangle, corner);
        return into.set(xyzw[at], xyzw[at + 1], xyzw[at + 2], xyzw[at + 3]);
    }
}
