package org.texelscope.figure.mapping;

import java.util.List;
import org.texelscope.figure.Subject;
import org.texelscope.figure.Texts;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.figure.drawing.Side;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.drawing.Symbols;
import org.texelscope.geometry.MapShape;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.Projector;
import org.texelscope.geometry.Vec3;
import org.texelscope.geometry.Vertex;
import org.texelscope.scene.Mapping;
import org.texelscope.scene.Material;
import org.texelscope.scene.Surface;
import org.texelscope.support.Words;

/** The first part of a two-part mapping: the texture on the map shape, and where the pixel's ray meets it. */
public final class MapShapeFigure {
    private MapShapeFigure() {}

    public static Drawing draw(Subject subject, Sketch sketch) {
        Surface surface = subject.fragment().surface();
        List<Projector.Hit> hits = ShapeMeshes.hitsOf(subject.fragment());
        Projector projector = surface.model().projector();
        Mapping mapping = surface.mapping();
        Mesh shape = ShapeMeshes.of(projector)
                .map(vertex -> new Vertex(vertex.position(), vertex.normal(), mapping.scaled(vertex.uv())));
        Surface textured = new Surface(
                surface.object(),
                shape,
                Material.glowing(subject.sample().texture()),
                surface.model().withoutShape());
        Vec3 looking = projector.shape() == MapShape.PLANE
                ? projector.front().times(-1)
                : subject.frame().viewpoint().axes().forward();
        Portrait portrait = Portrait.draw(sketch, sketch.panel().inset(-8), subject, textured, looking);
        sketch.clipped(sketch.bounds(), () -> {
            hits.forEach(hit -> Symbols.pixelOnPicture(sketch, portrait.area().clamp(portrait.place(hit.onShape()))));
            Projector.Hit first = hits.get(0);
            String remark = !new Rect(0, 0, 1, 1).contains(first.uv())
                    ? ", past its edge"
                    : portrait.frame().hides(first.onShape()) ? ", behind" : "";
            sketch.tag(
                    portrait.area().clamp(portrait.place(first.onShape())),
                    Side.RIGHT,
                    hits.size() > 1 ? "the corners" : Texts.pair(first.uv(), 2) + remark,
                    Ink.PIXEL);
        });
        return sketch.finish("The texture on the " + Words.of(projector.shape()) + ". The pixel's ray meets it at "
                + Texts.pair(hits.get(0).uv(), 2) + ".");
    }
}
