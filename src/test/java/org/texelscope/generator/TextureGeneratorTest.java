package org.texelscope.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texelscope.io.image.ImageFiles;
import org.texelscope.render.truth.Difference;

class TextureGeneratorTest {
    @Test
    void onlyTheEmblemHasAlpha() {
        assertThat(TextureGenerator.all().keySet().stream()
                        .filter(name ->
                                ImageFiles.read(Path.of("textures", name)).hasAlpha()))
                .containsExactly("emblem.png");
    }

    @Test
    void theIconIsWhatTheGeneratorMakes() {
        assertThat(ImageFiles.read(IconGenerator.PNG).colors())
                .isEqualTo(Icon.image().colors());
    }

    @Test
    void theTexturesFolderIsWhatTheGeneratorMakes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("textures"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(TextureGenerator.all().keySet());
        }
        TextureGenerator.all()
                .forEach((name, image) -> assertThat(
                                Difference.between(image.get(), ImageFiles.read(Path.of("textures", name)))
                                        .largest())
                        .as(name)
                        .isZero());
    }
}
