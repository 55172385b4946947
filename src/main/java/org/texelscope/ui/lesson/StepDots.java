package org.texelscope.ui.lesson;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.texelscope.lesson.Step;
import org.texelscope.ui.common.Widgets;

/** A pill for each step, which shows how far along the lesson is and jumps there. */
final class StepDots extends HBox {
    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    StepDots(LessonModel model) {
        getStyleClass().add("step-dots");
        List<Step> steps = model.lesson().steps();
        for (int i = 0; i < steps.size() && steps.size() > 1; i++) {
            int index = i;
            Button dot = Widgets.button("step-" + (i + 1), "", () -> model.goTo(index), "step-dot");
            dot.setMinWidth(2);
            Widgets.explain(dot, (i + 1) + ". " + steps.get(i).title());
            Widgets.follow(model.position(), position -> {
                dot.pseudoClassStateChanged(PASSED, index < position.step());
                dot.pseudoClassStateChanged(CURRENT, index == position.step());
            });
            getChildren().add(dot);
        }
    }
}
