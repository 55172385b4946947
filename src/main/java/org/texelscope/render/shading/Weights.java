package org.texelscope.render.shading;

import static org.texelscope.render.shading.LocalPlanes.B_OVER_W;
import static org.texelscope.render.shading.LocalPlanes.C_OVER_W;
import static org.texelscope.render.shading.LocalPlanes.ONE_OVER_W;

import java.util.Arrays;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.TrianglePlanes;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Interpolation;
import org.texelscope.scene.Material;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;

/**
 * Barycentric weights for a batch, and their exact change per pixel. Corner a's weight is whatever b and c leave.
 * Any value stored at the vertices can be interpolated with them.
 */
class Weights {
    final float[] b = Lookups.column();
    final float[] c = Lookups.column();
    final float[] bPerX = Lookups.column();
    final float[] cPerX = Lookups.column();
    final float[] bPerY = Lookups.column();
    final float[] cPerY = Lookups.column();
    /** Only perspective weights fill this. */
    final float[] w = Lookups.column();

    final LocalPlanes local = new LocalPlanes();

    /** Off, the changes per pixel are skipped, and whatever is made from them is left as it was. */
    boolean findsSlopes = true;

    private final Interpolation kind;
    private final TrianglePlanes planes = new TrianglePlanes();

    Weights(Interpolation kind) {
        this.kind = kind;
    }

    static Weights of(Interpolation kind, Loops loops) {
        return loops == Loops.TUNED ? new TunedWeights(kind) : new Weights(kind);
    }

    Vec3 get(int i) {
        return new Vec3(1 - b[i] - c[i], b[i], c[i]);
    }

    /** Makes the first row a lone point. Weights that only ever hold points keep derivatives of 0. */
    void setPoint(double ofB, double ofC) {
        b[0] = (float) ofB;
        c[0] = (float) ofC;
    }

    void compute(Batch batch) {
        for (int run = 0; run < batch.runs; run++) {
            planes.set(batch.projected(), batch.runTriangle[run]);
            if (kind == Interpolation.PERSPECTIVE) {
                onSurface(batch, batch.runStart[run], batch.runStart[run + 1]);
            } else {
                onScreen(batch, batch.runStart[run], batch.runStart[run + 1]);
            }
        }
    }

    // region coordinates: Perspective-correct and affine weights
    private void onSurface(Batch batch, int from, int to) {
        local.set(planes);
        divideByOneOverW(batch, from, to);
        if (findsSlopes) {
            quotientRule(local.perX(B_OVER_W), local.perX(ONE_OVER_W), b, bPerX, from, to);
            quotientRule(local.perX(C_OVER_W), local.perX(ONE_OVER_W), c, cPerX, from, to);
            quotientRule(local.perY(B_OVER_W), local.perY(ONE_OVER_W), b, bPerY, from, to);
            quotientRule(local.perY(C_OVER_W), local.perY(ONE_OVER_W), c, cPerY, from, to);
        }
    }

    /** weight/w and 1/w are linear on screen: interpolate both, and divide. */
    void divideByOneOverW(Batch batch, int from, int to) {
        for (int i = from; i < to; i++) {
            w[i] = 1 / local.at(ONE_OVER_W, batch.x[i], batch.y[i]);
            b[i] = local.at(B_OVER_W, batch.x[i], batch.y[i]) * w[i];
            c[i] = local.at(C_OVER_W, batch.x[i], batch.y[i]) * w[i];
        }
    }

    /** The plain shares of the triangle's area on screen, which take no notice of depth. */
    private void onScreen(Batch batch, int from, int to) {
        linear(batch, 1, b, bPerX, bPerY, from, to);
        linear(batch, 2, c, cPerX, cPerY, from, to);
    }
    // endregion

    void quotientRule(float overWSlope, float oneOverWSlope, float[] weight, float[] slope, int from, int to) {
        for (int i = from; i < to; i++) {
            slope[i] = (overWSlope - weight[i] * oneOverWSlope) * w[i];
        }
    }

    private void linear(Batch batch, int corner, float[] weight, float[] perX, float[] perY, int from, int to) {
        TrianglePlanes.Plane overW = planes.weightOverW[corner];
        double cornerW = planes.corners[corner].w;
        for (int i = from; i < to; i++) {
            weight[i] = (float) (overW.at(batch.x[i], batch.y[i]) * cornerW);
        }
        Arrays.fill(perX, from, to, (float) (overW.perX * cornerW));
        Arrays.fill(perY, from, to, (float) (overW.perY * cornerW));
    }

    /** The layout is the surface's mesh, or its second set of coordinates. */
    void texCoords(Batch batch, Mesh layout, Lookups out) {
        float[] uvs = layout.uvs();
        blend(batch, layout, uvs, 2, 0, 1, b, c, out.u);
        blend(batch, layout, uvs, 2, 1, 1, b, c, out.v);
        out.hasSlopes = findsSlopes;
        if (findsSlopes) {
            blend(batch, layout, uvs, 2, 0, 0, bPerX, cPerX, out.dudx);
            blend(batch, layout, uvs, 2, 1, 0, bPerX, cPerX, out.dvdx);
            blend(batch, layout, uvs, 2, 0, 0, bPerY, cPerY, out.dudy);
            blend(batch, layout, uvs, 2, 1, 0, bPerY, cPerY, out.dvdy);
        }
    }

    void vectors(Batch batch, float[] perVertex, Vectors out) {
        blend(batch, perVertex, 1, b, c, out);
    }

    void slopes(Batch batch, float[] perVertex, Vectors perX, Vectors perY) {
        blend(batch, perVertex, 0, bPerX, cPerX, perX);
        blend(batch, perVertex, 0, bPerY, cPerY, perY);
    }

    /** Gouraud shading: each vertex has a colour, and the triangle blends them. */
    void vertexColors(Batch batch, Colors out) {
        Mesh mesh = batch.surface().mesh();
        Material.CornerColors colors = batch.surface().material().vertexColors();
        for (int run = 0; run < batch.runs; run++) {
            Rgb atA = colors.at(mesh.uv(mesh.index(batch.runTriangle[run], 0)));
            Rgb atB = colors.at(mesh.uv(mesh.index(batch.runTriangle[run], 1)));
            Rgb atC = colors.at(mesh.uv(mesh.index(batch.runTriangle[run], 2)));
            for (int i = batch.runStart[run]; i < batch.runStart[run + 1]; i++) {
                float a = 1 - b[i] - c[i];
                out.red[i] = (float) (a * atA.red() + b[i] * atB.red() + c[i] * atC.red());
                out.green[i] = (float) (a * atA.green() + b[i] * atB.green() + c[i] * atC.green());
                out.blue[i] = (float) (a * atA.blue() + b[i] * atB.blue() + c[i] * atC.blue());
            }
        }
    }

    private void blend(Batch batch, float[] perVertex, float total, float[] ofB, float[] ofC, Vectors out) {
        Mesh mesh = batch.surface().mesh();
        blend(batch, mesh, perVertex, 3, 0, total, ofB, ofC, out.x);
        blend(batch, mesh, perVertex, 3, 1, total, ofB, ofC, out.y);
        blend(batch, mesh, perVertex, 3, 2, total, ofB, ofC, out.z);
    }

    /** One component of a vertex value. The three weights total 1; their derivatives total 0. */
    private void blend(
            Batch batch,
            Mesh mesh,
            float[] perVertex,
            int stride,
            int component,
            float total,
            float[] ofB,
            float[] ofC,
            float[] out) {
        for (int run = 0; run < batch.runs; run++) {
            int triangle = batch.runTriangle[run];
            float atA = perVertex[stride * mesh.index(triangle, 0) + component];
            float toB = perVertex[stride * mesh.index(triangle, 1) + component] - atA;
            float toC = perVertex[stride * mesh.index(triangle, 2) + component] - atA;
            blendRun(total * atA, toB, toC, ofB, ofC, out, batch.runStart[run], batch.runStart[run + 1]);
        }
    }

    void blendRun(float start, float toB, float toC, float[] ofB, float[] ofC, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = start + ofB[i] * toB + ofC[i] * toC;
        }
    }
}
