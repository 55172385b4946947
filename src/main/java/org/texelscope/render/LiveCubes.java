package org.texelscope.render;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Axes;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Size;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.scene.Light;
import org.texelscope.scene.LiveCube;
import org.texelscope.scene.Options;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Surface;
import org.texelscope.support.Cache;
import org.texelscope.texture.Bitmap;
import org.texelscope.texture.CubeFace;
import org.texelscope.texture.MipChain;
import org.texelscope.texture.Texture;

/** Draws the cube maps that show the scene itself: six 90° views from the middle of an object. */
final class LiveCubes {
    private record Key(
            LiveCube cube,
            List<Surface> surfaces,
            List<Light> lights,
            Options options,
            @Nullable Texture sky,
            double near,
            double far) {}

    /** Keys hold on to meshes, so few are kept. */
    private final Cache<Key, List<MipChain>> drawn = Cache.ofEntries(4);

    /** The object is left out of its own views, but still casts its shadow in them. Other live maps show black there. */
    Scene fill(Scene scene, BiFunction<Scene, Viewpoint, Frame> draw) {
        if (scene.liveCubes().isEmpty()) {
            return scene;
        }
        Scene plain = scene.withoutOverlay();
        return scene.withLive(scene.liveCubes().stream()
                .collect(Collectors.toMap(
                        LiveCube::texture,
                        cube -> drawn.get(
                                new Key(
                                        cube,
                                        scene.surfaces(),
                                        scene.lights(),
                                        plain.options(),
                                        scene.sky(),
                                        scene.camera().near(),
                                        scene.camera().far()),
                                () -> faces(plain, cube, draw)))));
    }

    private static List<MipChain> faces(Scene scene, LiveCube cube, BiFunction<Scene, Viewpoint, Frame> draw) {
        Vec3 centre = scene.centreOf(cube.object());
        Scene others = scene.with(scene.surfaces().stream()
                .filter(surface -> !surface.object().equals(cube.object()))
                .toList());
        int last = cube.size() - 1;
        return IntStream.range(0, 6)
                .mapToObj(CubeFace::of)
                .map(face -> {
                    Vec3 forward = face.major().vector();
                    Vec3 up = face.t().vector().times(-1);
                    Bitmap view = draw.apply(
                                    others,
                                    Viewpoint.perspective(
                                            new Axes(centre, forward.cross(up), up, forward),
                                            90,
                                            scene.camera().near(),
                                            scene.camera().far(),
                                            Size.square(cube.size())))
                            .picture();
                    // Faces are stored as seen from outside the cube, which is the mirror image of the view from
                    // within.
                    return MipChain.of(
                            Bitmap.generate(cube.size(), cube.size(), (x, y) -> view.at(last - x, y)),
                            scene.options().colorSpace());
                })
                .toList();
    }
}
