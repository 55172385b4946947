package org.texelscope.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.texelscope.figure.drawing.Theme;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.read.Courses;
import org.texelscope.lesson.read.Documents;
import org.texelscope.support.Numbers;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.Screen;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.course.CourseScreen;
import org.texelscope.ui.lesson.LessonModel;
import org.texelscope.ui.lesson.LessonScreen;

/** The window: a bar along the top, and one screen at a time below it. */
public final class MainWindow {
    private static final double WIDTH_AT_NORMAL_ZOOM = 1440;
    private static final double HEIGHT_AT_NORMAL_ZOOM = 810;

    private final Stage stage;
    private final Services services;
    private final BorderPane root = Widgets.styled(new BorderPane(), "window");
    private final HBox screenHeader = new HBox();
    private final Button home = Widgets.button("home", Feather.GRID, "Course", this::showCourse, "flat");
    private final Background opening = new Background(this::showProblem);
    private CourseScreen course;
    private Screen screen;

    public MainWindow(Stage stage, Services services) {
        this.stage = stage;
        this.services = services;
        course = new CourseScreen(Courses.builtIn(), services, lesson -> showLesson(lesson, 0));
        screen = course;
        Appearance appearance = services.appearance();
        Button theme = Widgets.iconButton(
                "theme", Feather.SUN, "Switch between the light and dark themes", appearance::toggleTheme);
        HBox.setHgrow(screenHeader, Priority.ALWAYS);
        root.setTop(Widgets.styled(Widgets.row(home, screenHeader, theme), "top-bar"));

        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("texelscope.css"))
                        .toExternalForm());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        Widgets.follow(appearance.theme(), now -> {
            Application.setUserAgentStylesheet(
                    (now == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            theme.setGraphic(new FontIcon(now == Theme.DARK ? Feather.SUN : Feather.MOON));
        });
        appearance.outputScale().bind(stage.renderScaleXProperty());
        appearance
                .zoom()
                .bind(Bindings.createDoubleBinding(
                        () -> zoomFor(scene.getWidth(), scene.getHeight()),
                        scene.widthProperty(),
                        scene.heightProperty()));
        Widgets.follow(appearance.zoom(), zoom -> {
            long em = Math.round(Appearance.EM * zoom.doubleValue());
            root.setStyle("-fx-font-size: " + em + "px; -icon-size: " + (em + 2) + ";");
        });
        root.setMinSize(0, 0);
        stage.setScene(scene);
    }

    /** Opens a folder as a course, and any file as a lesson. */
    public void open(Path path, int step) {
        if (Files.isDirectory(path)) {
            course = new CourseScreen(path, services, lesson -> showLesson(lesson, 0));
            showCourse();
        } else {
            show(MessageScreen.waiting("Opening " + path.getFileName() + "…", this::showCourse));
            opening.submit(() -> Documents.open(path, services.builder()), lesson -> showLesson(lesson, step));
        }
    }

    /** In steps that keep the font a whole number of pixels. */
    private static double zoomFor(double width, double height) {
        double room = Math.min(width / WIDTH_AT_NORMAL_ZOOM, height / HEIGHT_AT_NORMAL_ZOOM);
        return Math.floor(Appearance.EM * Numbers.clamp(room, 1, 4)) / Appearance.EM;
    }

    private void showCourse() {
        opening.cancel();
        show(course);
    }

    private void showLesson(Lesson lesson, int step) {
        show(new LessonScreen(new LessonModel(lesson, step), services, this::showCourse));
    }

    private void showProblem(String message) {
        show(MessageScreen.problem("This file cannot be opened", message, this::showCourse));
    }

    private void show(Screen next) {
        screen.leave();
        screen = next;
        Widgets.show(home, !next.equals(course));
        HBox.setHgrow(next.header(), Priority.ALWAYS);
        screenHeader.getChildren().setAll(next.header());
        root.setCenter(next.content());
        stage.setTitle(next.title() + " – Texelscope");
        next.enter();
    }

    private void keyPressed(KeyEvent key) {
        if (screen.keyPressed(key)) {
            key.consume();
        } else if (key.getCode() == KeyCode.HOME && key.isAltDown()) {
            showCourse();
            key.consume();
        }
    }
}
