package org.texelscope.scene.value;

import java.util.List;
import org.texelscope.geometry.Vec3;

/** A list of rows of three numbers. */
public record Triples(List<Vec3> rows) {
    public static final Triples NONE = new Triples(List.of());
}
