package org.texelscope.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelscope.Fixtures;
import org.texelscope.io.FileErrors;
import org.texelscope.io.ImageFiles;
import org.texelscope.io.SceneFiles;
import org.texelscope.render.truth.Difference;
import org.texelscope.scene.Settings;
import org.texelscope.texture.Bitmap;

/** Each scene in the opengl folder lies beside the picture that Mesa drew of it. */
class OpenGlConformanceTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.OPENGL)) {
            List<Path> cases = files.filter(file -> FileErrors.extension(file).equals("yaml"))
                    .sorted()
                    .toList();
            assertThat(cases).hasSize(23);
            return cases;
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesOpenGl(Path scene) {
        Bitmap ours = Fixtures.render(SceneFiles.read(scene, Fixtures.BUILDER), 320, 240)
                .picture();
        Bitmap theirs = ImageFiles.read(Path.of(scene.toString().replace(".yaml", ".png")));

        assertThat(Difference.between(ours, theirs).mean()).isLessThanOrEqualTo(1);
        assertThat(percentOff(ours, theirs))
                .isLessThanOrEqualTo(allowedPercent(scene.getFileName().toString()));
    }

    @Test
    void theToleranceNoticesAThirdOfAMipmapLevel() {
        Settings settings = SceneFiles.read(Fixtures.OPENGL.resolve("min-linear-mipmap-linear.yaml"), Fixtures.BUILDER);
        Bitmap biased = Fixtures.render(Fixtures.changed(settings, "textures.tiles.lod-bias: 0.3"), 320, 240)
                .picture();

        assertThat(percentOff(biased, ImageFiles.read(Fixtures.OPENGL.resolve("min-linear-mipmap-linear.png"))))
                .isGreaterThan(0.3);
    }

    /** Hard switches between levels, faces and depths fall differently on a few pixels. */
    private static double allowedPercent(String name) {
        return name.contains("mipmap-nearest") ? 2 : name.contains("cube-map") ? 1.5 : name.contains("acne") ? 1 : 0.3;
    }

    /** Pixels with a channel that is off by more than 8. */
    private static double percentOff(Bitmap a, Bitmap b) {
        return 100.0
                * IntStream.range(0, a.colors().length)
                        .filter(i -> IntStream.of(0, 8, 16)
                                .anyMatch(shift ->
                                        Math.abs(((a.colors()[i] >> shift) & 255) - ((b.colors()[i] >> shift) & 255))
                                                > 8))
                        .count()
                / a.colors().length;
    }
}
