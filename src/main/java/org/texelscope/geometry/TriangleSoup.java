package org.texelscope.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Triangles whose corners index positions, texture coordinates and normals separately, as mesh files have them. */
public final class TriangleSoup {
    public static final int ABSENT = -1;

    /** Faces that meet at a sharper angle keep a hard edge when normals must be made up. */
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(55));
    /** Looking for creases takes the square of this in time at one vertex. */
    private static final int MOST_FACES_COMPARED = 256;

    private record Corner(int position, int uv, Vec3 normal) {}

    private final IntStream.Builder positionIndices = IntStream.builder();
    private final IntStream.Builder uvIndices = IntStream.builder();
    private final IntStream.Builder normalIndices = IntStream.builder();

    /** Every three corners are a triangle. */
    public void addCorner(int position, int uv, int normal) {
        positionIndices.add(position);
        uvIndices.add(uv);
        normalIndices.add(normal);
    }

    /** Merges equal corners into vertices. Absent coordinates are (0, 0); absent normals come from the faces around. */
    public Mesh toMesh(List<Vec3> positions, List<Vec3> normals, List<Vec2> uvs) {
        int[] position = positionIndices.build().toArray();
        int[] uv = uvIndices.build().toArray();
        int[] normal = normalIndices.build().toArray();
        Smoothing smoothing =
                Arrays.stream(normal).anyMatch(index -> index == ABSENT) ? new Smoothing(positions, position) : null;
        MeshBuilder mesh = new MeshBuilder();
        Map<Corner, Integer> vertices = new HashMap<>();
        int[] indices = new int[position.length];
        for (int i = 0; i < indices.length; i++) {
            Vec3 direction = smoothing != null && normal[i] == ABSENT ? smoothing.normalAt(i) : normals.get(normal[i]);
            indices[i] = vertices.computeIfAbsent(
                    new Corner(position[i], uv[i], direction),
                    corner -> mesh.add(new Vertex(
                            positions.get(corner.position()),
                            corner.normal(),
                            corner.uv() == ABSENT ? Vec2.ZERO : uvs.get(corner.uv()))));
        }
        return mesh.build(indices);
    }

    /** Knows which faces meet at each position, as a linked list through their corners. */
    private static final class Smoothing {
        private final int[] position;
        private final Vec3[] faceNormals;
        private final int[] firstCorner;
        private final int[] nextCorner;

        Smoothing(List<Vec3> positions, int[] position) {
            this.position = position;
            this.faceNormals = new Vec3[position.length / 3];
            this.firstCorner = new int[positions.size()];
            this.nextCorner = new int[position.length];
            Arrays.fill(firstCorner, ABSENT);
            for (int corner = 0; corner < position.length; corner++) {
                nextCorner[corner] = firstCorner[position[corner]];
                firstCorner[position[corner]] = corner;
            }
            Arrays.setAll(faceNormals, face -> {
                Vec3 a = positions.get(position[3 * face]);
                return positions
                        .get(position[3 * face + 1])
                        .minus(a)
                        .cross(positions.get(position[3 * face + 2]).minus(a))
                        .unit();
            });
        }

        Vec3 normalAt(int corner) {
            Vec3 own = faceNormals[corner / 3];
            Vec3 sum = Vec3.ZERO;
            int other = firstCorner[position[corner]];
            for (int seen = 0; other != ABSENT && seen < MOST_FACES_COMPARED; seen++, other = nextCorner[other]) {
                sum = faceNormals[other / 3].dot(own) >= CREASE_COSINE ? sum.plus(faceNormals[other / 3]) : sum;
            }
            return sum.unitOr(own);
        }
    }
}
