package org.texelscope.lesson.read;

import java.nio.file.Path;
import java.util.List;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.problem.Problem;

/**
 * What checking a file found.
 *
 * @param problems what keeps it from working
 * @param warnings what works, but is probably not what its author meant
 */
public record Report(
        Path file, int steps, int questions, List<Figure> figures, List<Problem> problems, List<Problem> warnings) {}
