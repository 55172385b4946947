package org.texelscope.ui.lesson;

import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.texelscope.ui.bench.BenchView;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;

/** A lesson: its step on the left, beside the bench. */
public final class LessonScreen implements Screen {
    private final LessonModel model;
    private final BenchView bench;
    private final HBox header;

    public LessonScreen(LessonModel model, Services services, Runnable finish) {
        this.model = model;
        StepPanel panel = new StepPanel(model, services.appearance(), finish);
        bench = new BenchView(model.bench(), services, panel);
        Runnable fill = () -> bench.presenter().latest().get().ifPresent(shown -> panel.show(shown.observation()));
        bench.presenter().latest().addListener((observable, before, now) -> fill.run());
        // A reveal that changes nothing on the bench brings no new presentation.
        model.position().addListener((observable, before, now) -> fill.run());
        header = Widgets.row(
                Widgets.label(title(), "screen-title"), Widgets.spacer(), new StepDots(model), Widgets.spacer());
    }

    @Override
    public Node content() {
        return bench;
    }

    @Override
    public Node header() {
        return header;
    }

    @Override
    public String title() {
        return model.lesson().title();
    }

    @Override
    public void enter() {
        bench.enter();
    }

    @Override
    public void leave() {
        model.playback().pause();
        bench.leave();
    }

    @Override
    public boolean keyPressed(KeyEvent key) {
        boolean plainLetter =
                !(key.getTarget() instanceof TextInputControl) && !key.isShortcutDown() && !key.isAltDown();
        if (key.getCode() == KeyCode.PAGE_DOWN) {
            (key.isShiftDown() ? (Runnable) model::nextStep : (Runnable) model::next).run();
        } else if (key.getCode() == KeyCode.PAGE_UP) {
            model.back();
        } else if (key.getCode() == KeyCode.R && plainLetter) {
            model.reset();
        } else if (key.getCode() == KeyCode.P && plainLetter) {
            model.playback().togglePlaying();
        } else if (key.getCode() == KeyCode.ESCAPE
                && !model.bench().openStage().get().isEmpty()) {
            model.bench().openStage().set("");
        } else {
            return false;
        }
        return true;
    }
}
