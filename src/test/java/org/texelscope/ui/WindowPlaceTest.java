package org.texelscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.study.UserSettings;

class WindowPlaceTest {
    private static final Rect LAPTOP = new Rect(0, 30, 1920, 1050);
    private static final Rect PROJECTOR = new Rect(1920, 0, 1280, 800);
    private static final UserSettings.Window ON_PROJECTOR =
            new UserSettings.Window(new Rect(2000, 50, 1100, 700), false);

    @Test
    void aWindowComesBackWhereItWas() {
        assertThat(WindowPlace.choose(Optional.of(ON_PROJECTOR), List.of(LAPTOP, PROJECTOR)))
                .isEqualTo(ON_PROJECTOR);
    }

    @Test
    void aWindowWhoseDisplayHasGoneComesBackInSight() {
        assertThat(WindowPlace.choose(Optional.of(ON_PROJECTOR), List.of(LAPTOP))
                        .bounds())
                .isEqualTo(new Rect(820, 50, 1100, 700));
    }

    @Test
    void aSmallDisplayIsFilledAtFirst() {
        assertThat(WindowPlace.choose(Optional.empty(), List.of(PROJECTOR)))
                .isEqualTo(new UserSettings.Window(PROJECTOR, true));
    }
}
