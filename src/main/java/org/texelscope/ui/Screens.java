package org.texelscope.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.texelscope.io.file.FileNames;
import org.texelscope.lesson.Beat;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.Staging;
import org.texelscope.lesson.glossary.Glossary;
import org.texelscope.lesson.read.Bundles;
import org.texelscope.lesson.read.Courses;
import org.texelscope.lesson.read.Documents;
import org.texelscope.lesson.read.LessonReader;
import org.texelscope.lesson.view.Shot;
import org.texelscope.study.Location;
import org.texelscope.support.Home;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.FileChoosers;
import org.texelscope.ui.common.Navigator;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.course.CourseModel;
import org.texelscope.ui.course.CourseScreen;
import org.texelscope.ui.editor.EditorScreen;
import org.texelscope.ui.help.SearchSheet;
import org.texelscope.ui.lesson.LessonModel;
import org.texelscope.ui.lesson.LessonScreen;
import org.texelscope.ui.present.SpeakerScreen;
import org.texelscope.ui.sandbox.SandboxModel;
import org.texelscope.ui.sandbox.SandboxScreen;

/** Decides which screen the window shows. */
final class Screens implements Navigator {
    private final Services services;
    private final Window window;
    private final Authoring authoring;
    private final ObjectProperty<Screen> current = new SimpleObjectProperty<>(MessageScreen.blank());
    private final Background opening = new Background(this::failedToOpen);
    private final Background readingGlossary;
    private CourseScreen course;
    private @Nullable SandboxScreen sandbox;

    /** The lesson that the sandbox's scene was taken from. */
    private @Nullable LessonScreen takenFrom;

    /** What was showing when a file began to open. It comes back if that fails or is cancelled. */
    private @Nullable Screen interrupted;

    private Optional<Path> beingOpened = Optional.empty();

    Screens(Window window, Path userFolder, Function<Navigator, Services> newServices) {
        this.window = window;
        services = newServices.apply(this);
        authoring = new Authoring(services, userFolder, this::show);
        readingGlossary = new Background(services.popups()::warn);
        course = new CourseScreen(new CourseModel(Home.lessons(), services), services);
    }

    Services services() {
        return services;
    }

    ReadOnlyObjectProperty<Screen> current() {
        return current;
    }

    void start(Path path, OptionalInt step) {
        open(path, step);
        authoring.offerUnsavedText();
    }

    /** Blocks until any unsaved text is safe. */
    void finish() {
        current.get().leave();
        if (current.get() instanceof EditorScreen editor) {
            editor.finish();
        }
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

    @Override
    public void present(Location start, Consumer<Location> afterwards) {
        Screen before = current.get();
        SpeakerScreen.chooseDisplay(
                window,
                services.popups(),
                display -> show(new SpeakerScreen(start, display, services, reached -> {
                    show(before);
                    afterwards.accept(reached);
                    window.requestFocus();
                })));
    }

    @Override
    public void edit(Path lesson, int step) {
        authoring.edit(lesson, step);
    }

    @Override
    public void newLesson(Optional<Path> original) {
        authoring.newLesson(original, 0);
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
            remember(path);
            showCourseIn(path);
            return;
        }
        Screen before = current.get() instanceof MessageScreen ? interrupted : current.get();
        show(MessageScreen.waiting(
                "Opening " + path.getFileName() + "…", () -> show(before == null ? course : before)));
        interrupted = before;
        beingOpened = Optional.empty();
        opening.submit(() -> Bundles.resolve(path), found -> {
            remember(path);
            if (Files.isDirectory(found)) {
                showCourseIn(found);
            } else {
                useGlossaryIn(FileNames.folderOf(found));
                beingOpened = Optional.of(found);
                opening.submit(() -> Documents.open(found, services.builder()), lesson -> showOpened(lesson, step));
            }
        });
    }

    private void showOpened(Lesson lesson, OptionalInt step) {
        if (LessonReader.isLesson(lesson.file())) {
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
    }

    private void showCourseIn(Path folder) {
        useGlossaryIn(folder);
        course = new CourseScreen(new CourseModel(folder, services), services);
        showCourse();
    }

    private void remember(Path path) {
        if (!Courses.isBuiltIn(path)) {
            services.settings().update(settings -> settings.opening(path));
        }
    }

    /** A folder's own terms go on top of the built-in ones. */
    private void useGlossaryIn(Path folder) {
        readingGlossary.submit(
                () -> Stream.of(Home.lessons(), folder)
                        .flatMap(each -> Glossary.fileIn(each).stream())
                        .map(Glossary::read)
                        .reduce(Glossary.EMPTY, Glossary::and),
                services.glossary()::set);
    }

    private void failedToOpen(String message) {
        show(interrupted == null ? course : interrupted);
        services.popups()
                .problems(
                        "This file cannot be opened",
                        Bundles.renamed(message),
                        beingOpened
                                .filter(file -> LessonReader.isLesson(file) && Files.isRegularFile(file))
                                .map(file -> Widgets.button("edit-broken", "Edit it", () -> edit(file, 0)))
                                .stream()
                                .toArray(Button[]::new));
    }

    private void show(Screen next) {
        opening.cancel();
        services.popups().close();
        if (current.get() instanceof EditorScreen editor && !editor.isSaved() && !(next instanceof SpeakerScreen)) {
            authoring.offerUnsavedText();
        }
        current.get().leave();
        current.set(next);
        next.enter();
    }
}
