package org.texelscope.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.read.LessonReader;
import org.texelscope.problem.Problem;
import org.texelscope.problem.Problems;
import org.texelscope.study.LessonDraft;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.Delay;
import org.texelscope.ui.common.FileWatch;
import org.texelscope.ui.common.Services;

/** The view model of the editor: the text, what it last made, what is wrong with it now, and its file. */
final class EditorModel {
    private record Checked(String text, Optional<Lesson> lesson, List<Problem> problems) {}

    final StringProperty text = new SimpleStringProperty("");
    final ObjectProperty<Optional<Lesson>> lastGood = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());

    /** The text that the last good lesson was made from. */
    final StringProperty goodText = new SimpleStringProperty("");

    /** What the file held when it was last read or written. */
    final StringProperty saved = new SimpleStringProperty("");

    /** The file's text, while it has been changed both here and outside. */
    final ObjectProperty<Optional<String>> conflict = new SimpleObjectProperty<>(Optional.empty());

    private final Path file;
    private final LessonDraft draft;
    private final Services services;
    private final Background checking;
    private final Background keeping;
    private final Background looking;
    private final FileWatch watch = new FileWatch(this::lookAtFile);
    private final Delay pause = new Delay(250, this::check);

    /** The draft has been opened, and gave this text. */
    EditorModel(Path file, LessonDraft draft, String opened, Services services) {
        this.file = file;
        this.draft = draft;
        this.services = services;
        checking = new Background(services.popups()::warn);
        keeping = new Background(services.popups()::warn);
        looking = new Background(services.popups()::warn);
        text.set(opened);
        saved.set(draft.base());

        text.addListener((observable, before, now) -> {
            keeping.submit(() -> keep(now), kept -> {});
            pause.restart();
        });
    }

    Path file() {
        return file;
    }

    boolean isSaved() {
        return text.get().equals(saved.get());
    }

    /** Whether the last good lesson is that of the text as it is now. */
    boolean isCurrent() {
        return lastGood.get().isPresent() && goodText.get().equals(text.get());
    }

    void start() {
        watch.watch(Set.of(file));
        lookAtFile();
    }

    void stop() {
        watch.stop();
        pause.cancel();
        checking.cancel();
    }

    /** Blocks until any unsaved text is safe. */
    void finish() {
        new Problems().check(() -> keep(text.get()));
    }

    void check() {
        pause.cancel();
        String now = text.get();
        checking.submit(
                () -> {
                    Problems found = new Problems();
                    return new Checked(
                            now, found.attempt(() -> LessonReader.read(now, file, services.builder())), found.list());
                },
                checked -> {
                    problems.set(checked.problems());
                    checked.lesson().ifPresent(lesson -> {
                        goodText.set(checked.text());
                        lastGood.set(checked.lesson());
                        watch.watch(lesson.sources());
                    });
                });
    }

    void save(Runnable afterwards) {
        String now = text.get();
        new Background(services.popups()::warn).submit(() -> draft.save(now), written -> {
            if (written) {
                saved.set(now);
                conflict.set(Optional.empty());
                afterwards.run();
            } else {
                services.popups().warn("Not saved: the file has been changed outside. Choose which text to keep.");
                lookAtFile();
            }
        });
    }

    void keepMine() {
        String now = text.get();
        new Background(services.popups()::warn).submit(() -> draft.saveOver(now), other -> {
            saved.set(now);
            conflict.set(Optional.empty());
            services.popups().confirm("Saved. The other text is kept as " + other.getFileName() + ".");
        });
    }

    void takeTheirs(String outside) {
        new Background(services.popups()::warn)
                .submit(
                        () -> {
                            draft.accept(outside);
                            return keep(outside);
                        },
                        kept -> {
                            saved.set(outside);
                            text.set(outside);
                            conflict.set(Optional.empty());
                            check();
                        });
    }

    private String keep(String now) {
        draft.keep(now);
        return now;
    }

    private void lookAtFile() {
        looking.submit(draft::changedOutside, changed -> {
            if (changed.isPresent() && (isSaved() || changed.equals(Optional.of(text.get())))) {
                takeTheirs(changed.orElseThrow());
            } else {
                conflict.set(changed);
                check();
            }
        });
    }
}
