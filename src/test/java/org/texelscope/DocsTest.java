package org.texelscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelscope.io.SceneFiles;
import org.texelscope.io.YamlParser;
import org.texelscope.lesson.read.LessonChecker;
import org.texelscope.lesson.read.Report;
import org.texelscope.problem.Place;
import org.texelscope.scene.Settings;
import org.texelscope.scene.Surface;

/** The docs' examples are real files. */
class DocsTest {
    @Test
    void theSceneExampleDraws() throws IOException {
        Settings settings = SceneFiles.read(
                YamlParser.parse(example("scene-files.md", "```yaml\n", "```\n"), Place.NOWHERE),
                Path.of("docs"),
                Fixtures.BUILDER);

        assertThat(Fixtures.render(settings, 32, 24).surfaceAt(16, 20).map(Surface::object))
                .contains("floor");
    }

    @Test
    void theLessonExamplePassesCheck(@TempDir Path folder) throws IOException {
        String lesson = example("lesson-files.md", "````markdown\n", "````\n")
                .replace("../lessons", Fixtures.LESSONS.toAbsolutePath().toString());
        Report report = LessonChecker.check(
                Fixtures.write(folder.resolve("example.md"), lesson), Fixtures.BUILDER, Fixtures.RENDERER);

        assertThat(report.problems()).isEmpty();
        assertThat(report.warnings()).isEmpty();
    }

    private static String example(String page, String opening, String closing) throws IOException {
        String text = Files.readString(Path.of("docs", page));
        int start = text.indexOf(opening) + opening.length();
        return text.substring(start, text.indexOf(closing, start));
    }
}
