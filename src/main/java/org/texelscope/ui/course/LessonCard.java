package org.texelscope.ui.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.texelscope.lesson.Lesson;
import org.texelscope.problem.Place;
import org.texelscope.problem.Problem;
import org.texelscope.render.raster.Size;
import org.texelscope.support.Decimals;
import org.texelscope.texture.Bitmap;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.BitmapView;
import org.texelscope.ui.common.Dialogs;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;

/** A lesson's card. A broken lesson's card shows its first problem, and lists them all when pressed. */
final class LessonCard extends Button {
    static final double WIDTH = 20 * Appearance.EM;
    static final double COVER_HEIGHT = 11.5 * Appearance.EM;

    private static final Pattern NUMBERED = Pattern.compile("\\d+");

    private final Path file;
    private final StackPane cover = Widgets.styled(new StackPane(), "cover");
    private final VBox words = Widgets.styled(new VBox(), "card-words");
    private final Background background =
            new Background(message -> showProblems(List.of(new Problem(Place.NOWHERE, message))));
    private @Nullable Lesson lesson;

    LessonCard(Path file) {
        this.file = file;
        setId("card-" + name().replace('.', '_'));
        getStyleClass().add("lesson-card");
        VBox.setVgrow(words, Priority.ALWAYS);
        words.getChildren().setAll(Widgets.wrapped(name(), "card-title"), Widgets.label("Loading…", "hint"));
        setGraphic(Widgets.styled(new VBox(cover, words), "card-body"));
    }

    Path file() {
        return file;
    }

    Optional<Lesson> lesson() {
        return Optional.ofNullable(lesson);
    }

    void load(Services services, Consumer<Lesson> open, Runnable whenDone) {
        double density = services.appearance().density();
        double scale = services.appearance().outputScale().get();
        Size size = new Size((int) Math.ceil(WIDTH * density), (int) Math.ceil(COVER_HEIGHT * density));
        background.submit(() -> CourseEntry.load(file, services, size), entry -> {
            lesson = entry.lesson();
            if (entry.lesson() == null || entry.cover() == null) {
                showProblems(entry.problems());
            } else {
                show(entry.lesson(), entry.cover(), scale, open);
            }
            whenDone.run();
        });
    }

    private void show(Lesson loaded, Bitmap picture, double scale, Consumer<Lesson> open) {
        BitmapView image = new BitmapView();
        image.show(picture, scale);
        image.setManaged(false);
        Rectangle rounded = new Rectangle(image.getFitWidth(), image.getFitHeight() + 20);
        rounded.setArcWidth(14);
        rounded.setArcHeight(14);
        image.setClip(rounded);
        cover.getChildren().setAll(image);
        Matcher number = NUMBERED.matcher(name());
        String eyebrow = Stream.of(number.lookingAt() ? number.group() : "", loaded.part())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        Label summary = Widgets.label(loaded.summary(), "hint", "summary");
        summary.setWrapText(true);
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        words.getChildren()
                .setAll(
                        Widgets.caption(eyebrow),
                        Widgets.wrapped(loaded.title(), "card-title"),
                        summary,
                        gap,
                        Widgets.label(Decimals.counted(loaded.steps().size(), "step"), "caption"));
        getStyleClass().remove("broken");
        setAccessibleText(loaded.title() + ". " + loaded.summary());
        setOnAction(event -> open.accept(loaded));
    }

    private void showProblems(List<Problem> problems) {
        Problem first = problems.get(0);
        String place = new Place(
                        String.valueOf(Path.of(first.place().file()).getFileName()),
                        first.place().line(),
                        first.place().column())
                .toString();
        Label message = Widgets.label(place + ": " + first.message(), "problem");
        message.setWrapText(true);
        cover.getChildren().setAll(new FontIcon(Feather.ALERT_TRIANGLE));
        words.getChildren()
                .setAll(
                        Widgets.caption(Decimals.counted(problems.size(), "problem")),
                        Widgets.wrapped(name(), "card-title"),
                        message);
        getStyleClass().add("broken");
        setAccessibleText(name() + " cannot be opened. " + first);
        setOnAction(event -> Dialogs.problems(
                this,
                name() + " cannot be opened",
                problems.stream().map(Problem::toString).collect(Collectors.joining("\n\n"))));
    }

    private String name() {
        return String.valueOf(file.getFileName());
    }
}
