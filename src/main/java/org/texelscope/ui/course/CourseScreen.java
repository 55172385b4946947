package org.texelscope.ui.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.read.Courses;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;

/** The course: a card for each lesson in a folder. */
public final class CourseScreen implements Screen {
    private final Path folder;
    private final Services services;
    private final Consumer<Lesson> open;
    private final FlowPane grid = Widgets.styled(new FlowPane(), "cards");
    private final List<LessonCard> cards = new ArrayList<>();
    private final Button start;
    private final ScrollPane content;
    private final HBox header = Widgets.row(Widgets.label("Texelscope", "screen-title"));
    private final Background background =
            new Background(message -> grid.getChildren().setAll(Widgets.wrapped(message, "problem")));

    public CourseScreen(Path folder, Services services, Consumer<Lesson> open) {
        this.folder = folder;
        this.services = services;
        this.open = open;
        start = Widgets.button(
                "continue",
                Feather.PLAY,
                "Start the course",
                () -> firstLesson().ifPresent(open),
                "accent",
                "large");
        start.setDisable(true);
        VBox pitch = Widgets.styled(
                new VBox(
                        Widgets.wrapped("Texture mapping and shadows", "hero-title"),
                        Widgets.wrapped(
                                "Click any pixel and see why it has that colour, in the renderer's own numbers.",
                                "hero-text")),
                "pitch");
        HBox.setHgrow(pitch, Priority.ALWAYS);
        content = Widgets.scrolling(Widgets.styled(new VBox(Widgets.row(pitch, start), grid), "course"));
        services.appearance().zoom().addListener((observable, before, now) -> reloadIfShowing());
        services.appearance().outputScale().addListener((observable, before, now) -> reloadIfShowing());
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public Node header() {
        return header;
    }

    @Override
    public String title() {
        return "Course";
    }

    /** Reads the files again, so that a lesson that has been mended comes back. */
    @Override
    public void enter() {
        background.submit(() -> Courses.lessonsIn(folder), files -> {
            if (!files.equals(cards.stream().map(LessonCard::file).toList())) {
                cards.clear();
                files.forEach(file -> cards.add(new LessonCard(file)));
                grid.getChildren().setAll(cards);
            }
            cards.forEach(card -> card.load(
                    services, open, () -> start.setDisable(firstLesson().isEmpty())));
        });
    }

    private void reloadIfShowing() {
        if (content.getScene() != null) {
            enter();
        }
    }

    private Optional<Lesson> firstLesson() {
        return cards.stream().flatMap(card -> card.lesson().stream()).findFirst();
    }
}
