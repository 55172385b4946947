package org.texelscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged program, where a missing module shows that the other tests' class path would hide. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private record Outcome(int status, String output) {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.pdf", "out.html", "out.zip"})
    void exportsFromAnotherFolder(String name) throws Exception {
        Path lesson = Fixtures.lessonFile(folder.resolve("my class"), "\n## One\n\nA formula: $x^2$.\n");

        assertThat(run(Map.of(), "export", lesson.toString(), "-o", name).status())
                .isZero();
        assertThat(folder.resolve(name)).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpg", "tiff"})
    void findsItsImageReaders(String format) throws Exception {
        ImageIO.write(
                new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
                format,
                folder.resolve("in").toFile());

        assertThat(run(Map.of(), "render", "in", "-o", "out.png")).isEqualTo(new Outcome(0, ""));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void saysWhatToDoWithNoDisplay() throws Exception {
        assertThat(run(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "")).output()).contains("cannot open a window");
    }

    @Test
    void saysWhatToDoWithAnOldJava() throws Exception {
        Fixtures.write(folder.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");
        assertThat(Fixtures.write(folder.resolve("old/bin/java"), "#!/bin/sh\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();

        assertThat(run(Map.of("JAVA_HOME", folder.resolve("old").toString())).output())
                .contains("needs Java 17", "is older");
    }

    private Outcome run(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of("target/texelscope/bin/texelscope")
                                        .toAbsolutePath()
                                        .toString()),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("XDG_CACHE_HOME", folder.toString());
        command.environment().putAll(environment);
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }
}
