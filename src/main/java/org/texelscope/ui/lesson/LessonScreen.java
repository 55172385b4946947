package org.texelscope.ui.lesson;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.question.Response;
import org.texelscope.lesson.question.Veil;
import org.texelscope.ui.bench.BenchView;
import org.texelscope.ui.bench.Presentation;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;

/** A lesson: its step on the left, beside the bench. */
public final class LessonScreen implements Screen {
    private final LessonModel model;
    private final BenchView bench;
    private final StepPanel panel;
    private final HBox header;
    /** A response that waits for the picture to catch up with the controls. */
    private Optional<Response> unmarked = Optional.empty();

    public LessonScreen(LessonModel model, Services services) {
        this.model = model;
        panel = new StepPanel(model, services, this::submit);
        bench = new BenchView(model.bench(), services, panel);
        model.bench().onPointed(texel -> submit(new Response.Pointed(texel)));
        bench.presenter().latest().addListener((observable, before, now) -> follow());
        // A reveal that changes nothing on the bench brings no new presentation.
        model.position().addListener((observable, before, now) -> {
            unmarked = Optional.empty();
            Platform.runLater(this::follow);
        });
        Button sandbox = Widgets.button(
                "sandbox",
                "Sandbox",
                () -> services.navigator()
                        .showSandbox(
                                model.step().title(),
                                model.bench().shot().get(),
                                model.bench().staging().get()));
        sandbox.setTooltip(Widgets.tooltip("Take this step away, and change anything."));
        header = Widgets.row(
                Widgets.label(title(), "screen-title"),
                Widgets.spacer(),
                new StepDots(model),
                Widgets.spacer(),
                bench.historyButtons(),
                bench.toolButtons(),
                sandbox);
    }

    public Lesson lesson() {
        return model.lesson();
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
        if (key.getCode() == KeyCode.PAGE_DOWN && key.isShiftDown()) {
            model.nextStep();
        } else if (key.getCode() == KeyCode.PAGE_DOWN) {
            model.next();
        } else if (key.getCode() == KeyCode.PAGE_UP) {
            model.back();
        } else if (key.getCode() == KeyCode.R && plainLetter) {
            model.reset();
        } else if (key.getCode() == KeyCode.P
                && plainLetter
                && !model.bench().masking().get().hides(Veil.CONTROLS)) {
            model.playback().togglePlaying();
        } else {
            return bench.keyPressed(key);
        }
        return true;
    }

    private void submit(Response response) {
        model.prepareForMarking();
        unmarked = Optional.of(response);
        follow();
    }

    private void follow() {
        bench.presenter().latest().get().map(Presentation::observation).ifPresent(observation -> {
            if (observation.shot().equals(model.bench().shot().get())) {
                unmarked.ifPresent(response ->
                        model.question().get().ifPresent(question -> question.submit(response, observation)));
                unmarked = Optional.empty();
            }
            panel.show(observation);
        });
    }
}
