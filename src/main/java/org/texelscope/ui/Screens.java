package org.texelscope.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.texelscope.io.file.FileNames;
import org.texelscope.lesson.Beat;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.Staging;
import org.texelscope.lesson.glossary.Glossary;
import org.texelscope.lesson.read.Courses;
import org.texelscope.lesson.read.Documents;
import org.texelscope.lesson.read.LessonReader;
import org.texelscope.lesson.view.Shot;
import org.texelscope.study.Location;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.FileChoosers;
import org.texelscope.ui.common.Navigator;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.course.CourseModel;
import org.texelscope.ui.course.CourseScreen;
import org.texelscope.ui.help.SearchSheet;
import org.texelscope.ui.lesson.LessonModel;
import org.texelscope.ui.lesson.LessonScreen;
import org.texelscope.ui.sandbox.SandboxModel;
import org.texelscope.ui.sandbox.SandboxScreen;

/** Decides which screen the window shows. */
final class Screens implements Navigator {
    private final Services services;
    private final ObjectProperty<Screen> current = new SimpleObjectProperty<>(MessageScreen.blank());
    private final Background opening = new Background(this::failedToOpen);
    private final Background readingGlossary;
    private CourseScreen course;
    private @Nullable SandboxScreen sandbox;
    /** The lesson that the sandbox's scene was taken from. */
    private @Nullable LessonScreen takenFrom;
    /** What was showing when a file began to open. It comes back if that fails or is cancelled. */
    private @Nullable Screen interrupted;

    Screens(Function<Navigator, Services> newServices) {
        services = newServices.apply(this);
        readingGlossary = new Background(services.popups()::warn);
        course = new CourseScreen(new CourseModel(Courses.builtIn(), services), services);
    }

    ReadOnlyObjectProperty<Screen> current() {
        return current;
    }

    @Override
    public void showCourse() {
        show(course);
    }

    @Override
    public void showLesson(Location location) {
        show(new LessonScreen(new LessonModel(location, services.progress()), services));
    }

    @Override
    public void showSandbox(String name, Shot shot, Staging staging) {
        takenFrom = current.get() instanceof LessonScreen lesson ? lesson : null;
        SandboxScreen kept = sandbox;
        if (kept == null) {
            kept = new SandboxScreen(new SandboxModel(name, shot, staging), services);
            sandbox = kept;
        } else {
            if (kept.model().hasUnsavedChanges()) {
                services.popups().confirm("Your earlier sandbox is one Undo away.");
            }
            kept.model().take(name, shot, staging);
        }
        show(kept);
    }

    boolean canReturnToLesson() {
        return current.get() instanceof SandboxScreen && takenFrom != null;
    }

    void returnToLesson() {
        show(takenFrom == null ? course : takenFrom);
    }

    void chooseAndOpen() {
        services.files().toOpen(FileChoosers.Kind.ANYTHING).ifPresent(this::open);
    }

    void search() {
        Supplier<List<Lesson>> inCourse = course.model().allLessons();
        Lesson open = current.get() instanceof LessonScreen screen ? screen.lesson() : null;
        SearchSheet.show(
                () -> {
                    List<Lesson> lessons = new ArrayList<>(inCourse.get());
                    if (open != null
                            && lessons.stream().noneMatch(lesson -> lesson.id().equals(open.id()))) {
                        lessons.add(0, open);
                    }
                    return lessons;
                },
                services);
    }

    /** Offers to save the sandbox first, if it has been changed. */
    void whenNothingWouldBeLost(Runnable action) {
        SandboxScreen kept = sandbox;
        if (kept == null || !kept.model().hasUnsavedChanges()) {
            action.run();
        } else {
            services.popups()
                    .ask(
                            "Save the sandbox?",
                            "Its scene has changes that are in no file.",
                            Widgets.button("discard", "Don't save", action),
                            Widgets.button("save", "Save…", () -> kept.saveScene(action), "accent"));
        }
    }

    @Override
    public void open(Path path, OptionalInt step) {
        if (Files.isDirectory(path)) {
            useGlossaryIn(path);
            course = new CourseScreen(new CourseModel(path, services), services);
            showCourse();
            return;
        }
        Screen before = current.get() instanceof MessageScreen ? interrupted : current.get();
        useGlossaryIn(FileNames.folderOf(path));
        show(MessageScreen.waiting(
                "Opening " + path.getFileName() + "…", () -> show(before == null ? course : before)));
        interrupted = before;
        opening.submit(() -> Documents.open(path, services.builder()), lesson -> {
            if (LessonReader.isLesson(path)) {
                showLesson(
                        step.isPresent()
                                ? new Location(
                                        lesson,
                                        Math.min(step.getAsInt(), lesson.steps().size() - 1),
                                        0)
                                : services.progress().value().getValue().resume(lesson));
            } else {
                Beat beat = lesson.steps().get(0).opening();
                showSandbox(lesson.title(), beat.shot(), beat.staging());
            }
        });
    }

    /** A folder's own terms go on top of the built-in ones. */
    private void useGlossaryIn(Path folder) {
        readingGlossary.submit(
                () -> Stream.of(Courses.builtIn(), folder)
                        .flatMap(each -> Glossary.fileIn(each).stream())
                        .map(Glossary::read)
                        .reduce(Glossary.EMPTY, Glossary::and),
                services.glossary()::set);
    }

    private void failedToOpen(String message) {
        show(interrupted == null ? course : interrupted);
        services.popups().problems("This file cannot be opened", message);
    }

    private void show(Screen next) {
        opening.cancel();
        services.popups().close();
        current.get().leave();
        current.set(next);
        next.enter();
    }
}
