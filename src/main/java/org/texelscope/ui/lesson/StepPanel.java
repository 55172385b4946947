package org.texelscope.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.texelscope.expression.Scope;
import org.texelscope.scene.Assignment;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.ProseView;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.controls.Editor;
import org.texelscope.ui.controls.Editors;

/** The step's words and controls, with the buttons that move on. */
final class StepPanel extends VBox {
    private final LessonModel model;
    private final Appearance appearance;
    private final Label number = Widgets.caption("");
    private final Label title = Widgets.wrapped("", "step-title");
    private final VBox beats = Widgets.styled(new VBox(), "beats");
    private final VBox controls = new VBox();
    private final ScrollPane scroller;
    private final Button back;
    private final Button next;
    private final List<ProseView> shown = new ArrayList<>();
    private Editor editors = Editors.stacked(List.of());
    private int shownStep = -1;

    StepPanel(LessonModel model, Appearance appearance, Runnable finish) {
        this.model = model;
        this.appearance = appearance;
        back = Widgets.button("back", Feather.ARROW_LEFT, "Back", model::back);
        next = Widgets.button(
                "next",
                Feather.ARROW_RIGHT,
                "Next",
                () -> (model.isAtEnd() ? finish : (Runnable) model::next).run(),
                "accent");
        next.setContentDisplay(ContentDisplay.RIGHT);
        for (Button button : List.of(back, next)) {
            button.setMaxWidth(Double.MAX_VALUE);
            button.setPrefWidth(1);
            button.setMinWidth(0);
            HBox.setHgrow(button, Priority.ALWAYS);
        }
        title.setId("step-title");
        scroller = Widgets.scrolling(
                Widgets.styled(new VBox(title, beats, new AnimationBar(model.playback()), controls), "step-body"));
        Button reset =
                Widgets.iconButton("reset", Feather.ROTATE_CCW, "Put this step back as it was (R)", model::reset);
        getStyleClass().addAll("side-panel", "panel-column");
        getChildren()
                .addAll(
                        Widgets.styled(Widgets.row(number, Widgets.spacer(), reset), "caption-row"),
                        scroller,
                        Widgets.styled(Widgets.row(back, next), "step-buttons"));
        Widgets.follow(model.position(), this::showPosition);
        model.bench().shot().addListener((observable, before, now) -> editors.show(now.settings()));
    }

    /** Fills in the live values. */
    void show(Scope values) {
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).show(model.step().beats().get(i).prose(), values);
        }
    }

    private void showPosition(LessonModel.Position position) {
        number.setText("STEP " + (position.step() + 1) + " OF "
                + model.lesson().steps().size());
        title.setText(model.step().title());
        back.setDisable(model.isAtStart());
        next.setText(model.isAtEnd() ? "Finish" : model.hasMoreToReveal() ? "Go on" : "Next");
        if (position.step() != shownStep) {
            shownStep = position.step();
            shown.clear();
            scroller.setVvalue(0);
        }
        while (shown.size() <= position.reveals()) {
            shown.add(newBeat(!shown.isEmpty()));
        }
        shown.subList(position.reveals() + 1, shown.size()).clear();
        beats.getChildren().setAll(shown);
        editors = Editors.stacked(model.beat().staging().controls().stream()
                .map(control -> Editors.of(control, this::changed))
                .toList());
        editors.show(model.bench().settings());
        controls.getChildren().setAll(editors.node());
    }

    private ProseView newBeat(boolean isReveal) {
        ProseView view = new ProseView(appearance);
        if (isReveal) {
            view.getStyleClass().add("revealed");
            view.heightProperty().addListener((observable, before, now) -> {
                if (before.doubleValue() == 0) {
                    Platform.runLater(() -> Widgets.scrollIntoView(scroller, view));
                }
            });
        }
        return view;
    }

    /** Taking hold of what is being animated stops the animation. */
    private void changed(Assignment<?> change) {
        model.playback()
                .animation()
                .get()
                .filter(animation -> animation.tracks().stream()
                        .anyMatch(track ->
                                track.path().whole().equals(change.path().whole())))
                .ifPresent(animation -> model.playback().pause());
        model.bench().change(change::applyTo);
    }
}
