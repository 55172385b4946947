package org.texelscope.ui;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Widgets;

/** A screen that says what is happening, or what went wrong. */
record MessageScreen(String title, Node content, Node header) implements Screen {
    static MessageScreen waiting(String title, Runnable cancel) {
        ProgressBar progress = new ProgressBar();
        progress.sceneProperty()
                .addListener((observable, before, scene) ->
                        progress.setProgress(scene == null ? 0 : ProgressBar.INDETERMINATE_PROGRESS));
        return of(title, progress, Widgets.button("cancel", "Cancel", cancel));
    }

    static MessageScreen problem(String title, String message, Runnable leave) {
        TextArea text = new TextArea(message);
        text.setId("problems");
        text.setEditable(false);
        text.setWrapText(true);
        return of(title, text, Widgets.button("cancel", "Go to the course", leave, "accent"));
    }

    private static MessageScreen of(String title, Node body, Button button) {
        return new MessageScreen(
                title,
                Widgets.styled(new VBox(Widgets.wrapped(title, "step-title"), body, button), "message"),
                new HBox());
    }
}
