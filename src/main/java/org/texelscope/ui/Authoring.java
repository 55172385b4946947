package org.texelscope.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.texelscope.io.file.FileNames;
import org.texelscope.lesson.read.Bundles;
import org.texelscope.lesson.read.Courses;
import org.texelscope.lesson.read.LessonReader;
import org.texelscope.lesson.write.NewLessons;
import org.texelscope.problem.BadInputException;
import org.texelscope.study.LessonDraft;
import org.texelscope.support.Words;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.FileChoosers;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.editor.EditorScreen;

/** The ways into the editor. */
final class Authoring {
    private final Services services;
    private final Path userFolder;
    private final Consumer<Screen> show;
    private final Background background;

    Authoring(Services services, Path userFolder, Consumer<Screen> show) {
        this.services = services;
        this.userFolder = userFolder;
        this.show = show;
        background = new Background(
                message -> services.popups().problems("This lesson cannot be edited", Words.capitalized(message)));
    }

    /** From the template, or as a copy of another. */
    void newLesson(Optional<Path> original, int step) {
        services.files()
                .toSave(FileChoosers.Kind.LESSON, original.map(FileNames::stem).orElse("my-lesson"))
                .ifPresent(chosen -> background.submit(
                        () -> {
                            if (!LessonReader.isLesson(chosen)) {
                                throw new BadInputException("a lesson's name ends in .md, and " + chosen.getFileName()
                                        + " does not. Choose another.");
                            }
                            original.ifPresentOrElse(
                                    from -> NewLessons.copy(from, chosen), () -> NewLessons.fromTemplate(chosen));
                            return chosen;
                        },
                        file -> edit(file, step)));
    }

    /** What is built in would be lost with an update, and what is in a bundle when the window closes, so those are copied. */
    void edit(Path file, int step) {
        if (Courses.isBuiltIn(file) || Bundles.holds(file)) {
            services.popups()
                    .ask(
                            "Edit a copy?",
                            "This lesson " + (Bundles.holds(file) ? "is in a bundle" : "is built in")
                                    + ". Save a copy of it, and change that.",
                            Widgets.button(
                                    "save-copy", "Save a copy…", () -> newLesson(Optional.of(file), step), "accent"));
            return;
        }
        LessonDraft draft = new LessonDraft(file, userFolder);
        background.submit(draft::open, text -> {
            services.settings().update(settings -> settings.opening(file));
            EditorScreen editor = new EditorScreen(file, draft, text, step, services);
            show.accept(editor);
            if (!editor.isSaved()) {
                services.popups().confirm("Your unsaved text is back.");
            }
        });
    }

    /** After a crash, or after the window was closed on unsaved text. */
    void offerUnsavedText() {
        new Background(services.popups()::warn)
                .submit(
                        () -> LessonDraft.waitingIn(userFolder),
                        files -> files.forEach(file -> services.popups()
                                .offer(
                                        file.getFileName() + " has unsaved text.",
                                        Widgets.button("recover", "Edit it", () -> edit(file, 0)))));
    }
}
