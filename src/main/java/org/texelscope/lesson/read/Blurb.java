package org.texelscope.lesson.read;

import java.nio.file.Path;
import java.util.List;
import org.texelscope.io.Fields;
import org.texelscope.io.file.TextFiles;
import org.texelscope.problem.Problems;

/** What a lesson's front matter says about it, which is quick to read. */
public record Blurb(String title, String summary, String part) {
    /** A file that cannot be read has only its name. Reading it in full will say why. */
    public static Blurb of(Path file) {
        Problems ignored = new Problems();
        String name = String.valueOf(file.getFileName());
        return ignored.attempt(() -> new Fields(
                        LessonText.frontMatterOf(TextFiles.read(file), name),
                        List.of("title", "summary", "part"),
                        ignored))
                .map(front -> new Blurb(
                        front.text("title").orElse(name),
                        front.text("summary").orElse(""),
                        front.text("part").orElse("")))
                .orElse(new Blurb(name, "", ""));
    }
}
