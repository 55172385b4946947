package org.texelscope.ui.lesson;

import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.texelscope.lesson.Beat;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.Step;
import org.texelscope.lesson.view.Shot;
import org.texelscope.scene.Assignment;
import org.texelscope.scene.Settings;
import org.texelscope.support.Numbers;
import org.texelscope.ui.bench.Bench;

/** The view model of a lesson: which step and reveal it is at. Moving puts that step on the bench. */
public final class LessonModel {
    /** A step, and how many of its reveals are showing. Both count from 0. */
    public record Position(int step, int reveals) {}

    private final Lesson lesson;
    private final Bench bench;
    private final Playback playback;
    private final ReadOnlyObjectWrapper<Position> position;

    public LessonModel(Lesson lesson, int step) {
        this.lesson = lesson;
        this.position = new ReadOnlyObjectWrapper<>(
                new Position(Numbers.clamp(step, 0, lesson.steps().size() - 1), 0));
        this.bench = new Bench(beat().shot());
        this.playback = new Playback(bench);
        reset();
    }

    public Lesson lesson() {
        return lesson;
    }

    public Bench bench() {
        return bench;
    }

    public Playback playback() {
        return playback;
    }

    public ReadOnlyObjectProperty<Position> position() {
        return position.getReadOnlyProperty();
    }

    public Step step() {
        return lesson.steps().get(position.get().step());
    }

    public Beat beat() {
        return step().beats().get(position.get().reveals());
    }

    public boolean hasMoreToReveal() {
        return position.get().reveals() < step().beats().size() - 1;
    }

    public boolean isAtStart() {
        return position.get().equals(new Position(0, 0));
    }

    public boolean isAtEnd() {
        return !hasMoreToReveal() && position.get().step() == lesson.steps().size() - 1;
    }

    public void next() {
        if (hasMoreToReveal()) {
            reveal();
        } else {
            nextStep();
        }
    }

    public void nextStep() {
        if (position.get().step() + 1 < lesson.steps().size()) {
            goTo(position.get().step() + 1);
        }
    }

    /** Takes back a reveal, or else opens the step before. */
    public void back() {
        Position now = position.get();
        if (!isAtStart()) {
            moveTo(now.reveals() > 0 ? new Position(now.step(), now.reveals() - 1) : new Position(now.step() - 1, 0));
        }
    }

    public void goTo(int step) {
        moveTo(new Position(step, 0));
    }

    /** Undoes whatever the student has changed. */
    public void reset() {
        bench.show(beat().shot(), beat().staging());
        playback.load(beat().staging().animation());
    }

    private void moveTo(Position target) {
        position.set(target);
        reset();
    }

    /** A reveal changes only what it names, so the student's own camera and pixel stay. */
    private void reveal() {
        Beat before = beat();
        position.set(new Position(position.get().step(), position.get().reveals() + 1));
        Shot planned = beat().shot();
        Shot current = bench.shot().get();
        Settings settings = current.settings().withEntriesOf(planned.settings());
        for (Assignment<?> change : beat().changes()) {
            settings = change.applyTo(settings);
        }
        bench.show(
                planned.with(settings)
                        .withProbe(planned.probe().equals(before.shot().probe()) ? current.probe() : planned.probe()),
                beat().staging());
        if (!Objects.equals(before.staging().animation(), beat().staging().animation())) {
            playback.load(beat().staging().animation());
        }
    }
}
