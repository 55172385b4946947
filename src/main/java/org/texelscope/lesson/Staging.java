package org.texelscope.lesson;

import org.texelscope.figure.canvas.Arrangement;
import org.texelscope.figure.catalog.Figure;
import java.util.List;
import org.jspecify.annotations.Nullable;
/** What is set out around the picture. */
public record Staging(List<Figure> figures, List<Control<?>> controls, @Nullable Animation animation, Arrangement arrangement, Focus focus, boolean loupe) {
    public static final int MOST_FIGURES = 4;
    public static final Staging BARE = new Staging(List.of(), List.of(), null, Arrangement.WIPE, Focus.BOTH, true);

    /** Which part of the window gets the most room. */
    public enum Focus {
        BOTH,
        CANVAS,
        FIGURES
    }
}
