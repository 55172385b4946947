package org.texelscope.lesson;

import java.nio.file.Path;
import java.util.List;

/**
 * A lesson file, read and checked.
 *
 * @param part the heading that the course screen lists it under
 * @param cover the index of the step whose picture stands for it
 */
public record Lesson(Path file, String title, String summary, String part, int cover, List<Step> steps) {}
