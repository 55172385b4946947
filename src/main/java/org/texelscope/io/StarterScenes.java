package org.texelscope.io;

import java.nio.file.Path;
import org.texelscope.geometry.Vec3;
import org.texelscope.problem.Place;
import org.texelscope.problem.Problems;
import org.texelscope.scene.MeshChoice;
import org.texelscope.scene.Placement;
import org.texelscope.scene.SceneBuilder;
import org.texelscope.scene.Settings;
import org.texelscope.scene.TextureParameters;
import org.texelscope.scene.value.FileRef;
import org.texelscope.texture.Texture;

/** Sensible scenes around a lone image or mesh. */
public final class StarterScenes {
    private static final String AROUND_IMAGE = """
            background: "#20242c"
            camera: {position: [0.9, 0.5, 3]}
            textures: {image: {}}
            objects: {card: {mesh: card, material: {radiance: image}}}
            """;
    private static final String AROUND_MESH = """
            background: "#20242c"
            ambient: 0.3
            camera: {position: [1.9, 1.4, 2.9], target: [0, -0.1, 0]}
            lights: {sun: {position: [-3, 6, 4], intensity: 0.75, shadow: {pcf: 3}}}
            objects:
              model: {fit: true}
              floor: {mesh: plane, scale: 2.5, material: {diffuse: "#9aa0aa"}}
            """;

    private StarterScenes() {}

    /** Whether the file is one that {@link #around} takes. */
    public static boolean suits(Path file) {
        return isMesh(file) || ImageFiles.isImage(file);
    }

    public static boolean isMesh(Path file) {
        return FileErrors.extension(file).equals("obj");
    }

    public static Settings around(Path file, SceneBuilder builder) {
        if (isMesh(file)) {
            Settings settings = MeshChoice.MESH.of("model").write(parse(AROUND_MESH), FileRef.of(file));
            double lowest = builder.build(settings).surfaces().stream()
                    .filter(surface -> surface.object().equals("model"))
                    .mapToDouble(surface -> surface.mesh().bounds().min().y())
                    .min()
                    .orElse(0);
            return Placement.POSITION.of("floor").write(settings, new Vec3(0, lowest - 0.005, 0));
        }
        Settings settings = TextureParameters.FILE.of("image").write(parse(AROUND_IMAGE), FileRef.of(file));
        Texture image = builder.build(settings).textures().get(0);
        double longer = Math.max(image.width(), image.height());
        return Placement.SCALE.of("card").write(settings, new Vec3(image.width() / longer, image.height() / longer, 1));
    }

    private static Settings parse(String yaml) {
        Problems problems = new Problems();
        Settings settings =
                new SettingsReader(Path.of(""), problems).apply(YamlParser.parse(yaml, Place.NOWHERE), Settings.EMPTY);
        problems.throwIfAny();
        return settings;
    }
}
