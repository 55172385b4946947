package org.texelscope.ui.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.read.Courses;
import org.texelscope.lesson.read.LessonReader;
import org.texelscope.problem.BadInputException;
import org.texelscope.render.raster.Size;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.Delay;
import org.texelscope.ui.common.Services;

/** The view model of a course: its lesson files, which arrive one by one as they are read. */
public final class CourseModel {
    private final Path folder;
    private final Services services;
    private final ObservableList<CourseEntry> entries = FXCollections.observableArrayList();
    private final ObjectProperty<Courses.Course> course =
            new SimpleObjectProperty<>(new Courses.Course("", "", List.of()));
    private final StringProperty problem = new SimpleStringProperty("");
    private final Background background = new Background(problem::set);

    /** The cards' words are shown first. */
    private final Delay covers = new Delay(400, () -> load(0));

    public CourseModel(Path folder, Services services) {
        this.folder = folder;
        this.services = services;
    }

    Path folder() {
        return folder;
    }

    /** Its title and summary are empty unless it has an index that gives them. */
    ReadOnlyObjectProperty<Courses.Course> course() {
        return course;
    }

    ObservableList<CourseEntry> entries() {
        return entries;
    }

    ReadOnlyStringProperty problem() {
        return problem;
    }

    /** Those that have been read and are sound. */
    public List<Lesson> lessons() {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.lesson()))
                .toList();
    }

    /** Every sound lesson. The supplier reads them if the course has not been shown yet, so call it in the background. */
    public Supplier<List<Lesson>> allLessons() {
        List<Lesson> known = lessons();
        boolean complete = !entries.isEmpty()
                && entries.stream()
                        .allMatch(entry ->
                                entry.lesson() != null || !entry.problems().isEmpty());
        return () -> complete || !Files.isDirectory(folder)
                ? known
                : Courses.lessonsIn(folder).stream().flatMap(this::readIfSound).toList();
    }

    private Stream<Lesson> readIfSound(Path file) {
        try {
            return Stream.of(LessonReader.read(file, services.builder()));
        } catch (BadInputException shownOnItsCard) {
            return Stream.empty();
        }
    }

    /** Reads the files again, so that a lesson that has been mended comes back. */
    public void reload() {
        background.cancel();
        background.submit(
                () -> {
                    Courses.Course found = Courses.read(folder);
                    return Map.entry(
                            found,
                            found.lessons().stream().map(CourseEntry::waiting).toList());
                },
                found -> {
                    course.set(found.getKey());
                    problem.set("");
                    if (!found.getKey()
                            .lessons()
                            .equals(entries.stream().map(CourseEntry::file).toList())) {
                        entries.setAll(found.getValue());
                    }
                    covers.restart();
                });
    }

    /** Covers that nobody is looking at must not slow a lesson down. */
    void stop() {
        covers.cancel();
        background.cancel();
    }

    private void load(int index) {
        if (index < entries.size()) {
            Path file = entries.get(index).file();
            double density = services.appearance().density();
            Size cover = new Size(
                    (int) Math.ceil(LessonCard.WIDTH * density), (int) Math.ceil(LessonCard.COVER_HEIGHT * density));
            background.submit(() -> CourseEntry.load(file, services, cover), entry -> {
                entries.set(index, entry);
                load(index + 1);
            });
        }
    }
}
