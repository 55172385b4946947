package org.texelscope.render.shadow.map;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.texelscope.geometry.Mesh;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Sieve;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.raster.Workers;
import org.texelscope.scene.Light;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Shadow;
import org.texelscope.scene.Surface;
import org.texelscope.support.Cache;

/** The first pass: draws each light's depth maps, or reuses them if neither the light nor the meshes have moved. */
public final class ShadowMaps {
    /** Covers the rounding of floats, and the rasterizer's snapping. */
    private static final double AUTO_BIAS = 2e-4;

    /** A light's settings, with whatever they left open filled in. */
    public record Rules(List<Viewpoint> views, double bias, double slopeBias) {}

    private record Key(Viewpoint viewpoint, List<Mesh> meshes, List<Surface> seeThrough, int bits) {}

    private final Workers workers;
    /** Keys hold on to meshes, so each entry is charged at least a sixteenth of the budget. */
    private final Cache<Key, DepthMap> drawn =
            new Cache<>(16 << 20, map -> Math.max(1 << 20, (long) map.size() * map.size()));

    public ShadowMaps(Workers workers) {
        this.workers = workers;
    }

    /** By light name. The sieves cut holes in see-through surfaces. */
    public Map<String, ShadowMap> of(Scene scene, BiFunction<Scene, Viewpoint, Supplier<Sieve>> sieves, Loops loops) {
        Map<String, ShadowMap> maps = new LinkedHashMap<>();
        Scene casters = scene.with(scene.casters());
        List<Mesh> meshes = casters.meshes();
        for (Light light : scene.lights()) {
            if (light.shadow() != null && light.shadow().method() == Shadow.Method.MAP) {
                Shadow.Mapped shadow = light.shadow().map();
                Rules rules = rules(light, shadow, scene);
                List<DepthMap> faces = rules.views().stream()
                        .map(viewpoint -> drawn.get(
                                new Key(viewpoint, meshes, casters.seeThrough(), shadow.bits()),
                                () -> new DepthMap(
                                        viewpoint,
                                        meshes,
                                        shadow.bits(),
                                        sieves.apply(casters, viewpoint),
                                        workers,
                                        loops)))
                        .toList();
                maps.put(light.name(), new ShadowMap(light, faces, rules.bias(), rules.slopeBias(), shadow.pcf()));
            }
        }
        return Collections.unmodifiableMap(maps);
    }

    public static Rules rules(Light light, Shadow.Mapped shadow, Scene scene) {
        // The farthest tap's centre is up to half the PCF width from the point, plus a little for curved surfaces.
        double autoSlopeBias = shadow.bias().isPresent() ? 0 : Math.floorDiv(shadow.pcf(), 2) + 0.75;
        return new Rules(
                LightFrustum.of(light, shadow, scene.meshes()),
                shadow.bias().orElse(AUTO_BIAS),
                shadow.slopeBias().orElse(autoSlopeBias));
    }
}
