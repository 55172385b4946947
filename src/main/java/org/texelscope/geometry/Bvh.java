package org.texelscope.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelscope.support.SlowWork;

/** A bounding volume hierarchy: boxes within boxes, so that a ray need test only a few of many triangles. */
public final class Bvh {
    /** The distance is in lengths of the ray's direction, and b and c weigh the triangle's second and third corners. */
    public record Hit(int mesh, int triangle, double distance, double b, double c) {}

    private static final int LEAF_SIZE = 4;

    /** A leaf has no children, and holds the triangles from first up to end in {@link #order}. */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and rays index the box by axis.
    private record Node(
            float[] box,
            int first,
            int end,
            @Nullable Node low,
            @Nullable Node high) {}

    /** Nine numbers for each triangle. */
    private final float[] corners;

    private final int[] meshOf;
    private final int[] firstOfMesh;
    private final int[] order;
    private final Node root;

    public Bvh(List<Mesh> meshes) {
        int count = meshes.stream().mapToInt(Mesh::triangleCount).sum();
        corners = new float[9 * count];
        meshOf = new int[count];
        firstOfMesh = new int[meshes.size()];
        int next = 0;
        for (int number = 0; number < meshes.size(); number++) {
            Mesh mesh = meshes.get(number);
            firstOfMesh[number] = next;
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++, next++) {
                meshOf[next] = number;
                for (int corner = 0; corner < 3; corner++) {
                    System.arraycopy(
                            mesh.positions(), 3 * mesh.index(triangle, corner), corners, 9 * next + 3 * corner, 3);
                }
            }
        }
        order = IntStream.range(0, count).toArray();
        root = build(0, count, 0);
    }

    /** The nearest triangle along a ray, within a distance. */
    public Optional<Hit> cast(Vec3 from, Vec3 direction, double reach) {
        Ray ray = new Ray(from, direction, reach, false);
        ray.visit(root);
        return Optional.ofNullable(ray.nearest);
    }

    /** Quicker than {@link #cast}, because any triangle will do. */
    public boolean blocks(Vec3 from, Vec3 direction, double reach) {
        Ray ray = new Ray(from, direction, reach, true);
        ray.visit(root);
        return ray.nearest != null;
    }

    /** Splits at the middle of the box's longest side; if that separates nothing, or the tree is deep, at the middle of the list. */
    private Node build(int first, int end, int depth) {
        float[] box = boxAround(first, end);
        if (end - first <= LEAF_SIZE) {
            return new Node(box, first, end, null, null);
        }
        if (end - first > 10_000) {
            SlowWork.report("Sorting triangles", (double) first / order.length);
        }
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            axis = box[other + 3] - box[other] > box[axis + 3] - box[axis] ? other : axis;
        }
        int split = first;
        for (int i = first; i < end; i++) {
            int triangle = order[i];
            int at = 9 * triangle + axis;
            if ((corners[at] + corners[at + 3] + corners[at + 6]) / 3 < (box[axis] + box[axis + 3]) / 2) {
                order[i] = order[split];
                order[split++] = triangle;
            }
        }
        split = split == first || split == end || depth > 60 ? (first + end) >>> 1 : split;
        return new Node(box, first, end, build(first, split, depth + 1), build(split, end, depth + 1));
    }

    /** The least x, y and z, then the greatest. */
    private float[] boxAround(int first, int end) {
        float[] box = {
            Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE
        };
        for (int i = first; i < end; i++) {
            for (int part = 0; part < 9; part++) {
                float value = corners[9 * order[i] + part];
                box[part % 3] = value < box[part % 3] ? value : box[part % 3];
                box[part % 3 + 3] = value > box[part % 3 + 3] ? value : box[part % 3 + 3];
            }
        }
        return box;
    }

    private Vec3 corner(int at) {
        return new Vec3(corners[at], corners[at + 1], corners[at + 2]);
    }

    private final class Ray {
        /** Keeps a ray from slipping between two triangles that share an edge. */
        private static final double SLACK = 1e-7;

        private final Vec3 from;
        private final Vec3 direction;
        private final double[] start;
        private final double[] slowness;
        private final boolean anyWillDo;
        private double reach;
        private @Nullable Hit nearest;

        Ray(Vec3 from, Vec3 direction, double reach, boolean anyWillDo) {
            this.from = from;
            this.direction = direction;
            this.start = from.toArray();
            this.slowness = new double[] {1 / direction.x(), 1 / direction.y(), 1 / direction.z()};
            this.reach = reach;
            this.anyWillDo = anyWillDo;
        }

        void visit(Node node) {
            if ((anyWillDo && nearest != null) || !enters(node.box())) {
                return;
            }
            if (node.low() != null && node.high() != null) {
                visit(node.low());
                visit(node.high());
            } else {
                for (int i = node.first(); i < node.end(); i++) {
                    test(order[i]);
                }
            }
        }

        /** The ray is inside the box while it is between all three pairs of walls. Along a wall the times are NaN, and rule nothing out. */
        private boolean enters(float[] box) {
            double enter = 0;
            double leave = reach;
            for (int axis = 0; axis < 3; axis++) {
                double in = (box[slowness[axis] < 0 ? axis + 3 : axis] - start[axis]) * slowness[axis];
                double out = (box[slowness[axis] < 0 ? axis : axis + 3] - start[axis]) * slowness[axis];
                enter = in > enter ? in : enter;
                leave = out < leave ? out : leave;
            }
            return enter <= leave * (1 + SLACK);
        }

        /** Solves from + t × direction = a + b × toB + c × toC by Cramer's rule (Möller and Trumbore, 1997). */
        private void test(int triangle) {
            Vec3 a = corner(9 * triangle);
            Vec3 toB = corner(9 * triangle + 3).minus(a);
            Vec3 toC = corner(9 * triangle + 6).minus(a);
            Vec3 sideways = direction.cross(toC);
            Vec3 offset = from.minus(a);
            Vec3 turned = offset.cross(toB);
            double inverse = 1 / toB.dot(sideways);
            double b = offset.dot(sideways) * inverse;
            double c = direction.dot(turned) * inverse;
            double distance = toC.dot(turned) * inverse;
            if (b >= -SLACK && c >= -SLACK && b + c <= 1 + SLACK && distance > 0 && distance < reach) {
                reach = distance;
                nearest = new Hit(meshOf[triangle], triangle - firstOfMesh[meshOf[triangle]], distance, b, c);
            }
        }
    }
}
