package org.texelscope.ui.common;

import java.nio.file.Path;
import org.texelscope.lesson.Staging;
import org.texelscope.lesson.view.Shot;
import org.texelscope.study.Location;

/** Changes what the window shows. */
public interface Navigator {
    void showCourse();

    void showLesson(Location location);

    /** Takes a scene away to play with. */
    void showSandbox(String name, Shot shot, Staging staging);

    /** Opens any file or folder that Texelscope knows. */
    void open(Path path);
}
