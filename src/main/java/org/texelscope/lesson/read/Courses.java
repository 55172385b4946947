package org.texelscope.lesson.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.texelscope.io.file.FileErrors;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Place;

/** Finds lesson files. */
public final class Courses {
    private Courses() {}

    /** The folder of built-in lessons: beside the launcher's bin, or else in the working folder. */
    public static Path builtIn() {
        return Path.of(System.getProperty("texelscope.home", ""), "lessons").normalize();
    }

    /** A folder's lessons, in order of their names. A README is not one. */
    public static List<Path> lessonsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> lessons = files.filter(LessonReader::isLesson)
                    .filter(file -> !String.valueOf(file.getFileName()).matches("(?i)readme\\..*|\\..*"))
                    .sorted()
                    .toList();
            if (lessons.isEmpty()) {
                throw new BadInputException(
                        Place.of(folder), "this folder holds no lessons. A lesson is a file whose name ends in .md.");
            }
            return lessons;
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }
}
