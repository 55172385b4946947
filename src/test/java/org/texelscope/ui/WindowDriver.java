package org.texelscope.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.util.WaitForAsyncUtils;
import org.texelscope.Fixtures;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Mark;
import org.texelscope.geometry.Vec2;
import org.texelscope.texture.Bitmap;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.Background;
import org.texelscope.ui.common.BitmapView;
import org.texelscope.ui.common.DrawingView;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;

/** Opens a 1280×720 window for a test, and drives it as a user would. */
@ExtendWith(ApplicationExtension.class)
abstract class WindowDriver {
    final FxRobot robot = new FxRobot();

    @TempDir
    Path folder;

    Services services;
    Stage stage;

    @AfterEach
    void close() {
        robot.interact(stage::close);
    }

    /** Any window that is open is closed first, as if the program had been restarted. */
    void open(Path path, int step) {
        robot.interact(() -> {
            if (stage != null) {
                stage.close();
            }
            stage = new Stage(StageStyle.UNDECORATED);
            services = new Services(Fixtures.BUILDER, Fixtures.RENDERER, new Appearance());
            MainWindow window = new MainWindow(stage, services);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
            window.open(path, step - 1);
        });
        settle();
    }

    void openLesson(String name, int step) {
        open(Fixtures.LESSONS.resolve(name + ".md"), step);
    }

    /** Waits until layout and background work have nothing more to give each other. */
    void settle() {
        AtomicInteger quietRounds = new AtomicInteger();
        try {
            WaitForAsyncUtils.waitFor(
                    120,
                    TimeUnit.SECONDS,
                    () -> onFx(() -> {
                        boolean wasQuiet = Background.isAllQuiet();
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                        quietRounds.set(wasQuiet && Background.isAllQuiet() ? quietRounds.get() + 1 : 0);
                        return quietRounds.get() >= 3;
                    }));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never came to rest", e);
        }
    }

    <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, work);
    }

    void click(String query) {
        Node node = find(query);
        robot.interact(() -> Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .forEach(pane -> Widgets.scrollIntoView((ScrollPane) pane, node)));
        settle();
        robot.clickOn(node);
        settle();
    }

    void press(KeyCode... together) {
        robot.push(together);
        settle();
    }

    Node find(String query) {
        return onFx(() -> robot.lookup(query).match(WindowDriver::isShown).query());
    }

    boolean shows(String query) {
        return onFx(() ->
                robot.lookup(query).match(WindowDriver::isShown).tryQuery().isPresent());
    }

    /** All the words that a node shows, formulas and drawings included. */
    String text(String query) {
        Node root = find(query);
        return onFx(() -> words(root));
    }

    Drawing drawing(String query) {
        DrawingView view = (DrawingView) find(query);
        return onFx(() -> view.drawing().orElseThrow());
    }

    /** Where a point of a drawing is on screen. */
    Point2D onScreen(String query, Vec2 point) {
        Node view = find(query);
        return onFx(() -> view.localToScreen(point.x(), point.y()));
    }

    /** Where a share of the canvas's first picture is on screen. */
    Point2D onPicture(double across, double down) {
        return onScreen(
                "#canvas",
                drawing("#canvas").all(Mark.Picture.class).get(0).rect().at(across, down));
    }

    void click(Point2D point) {
        robot.clickOn(point);
        settle();
    }

    void drag(Point2D from, double right, double down) {
        robot.drag(from).dropBy(right, down);
        settle();
    }

    Bitmap picture() {
        return drawing("#canvas").all(Mark.Picture.class).get(0).bitmap();
    }

    private static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private static String words(Node node) {
        if (!node.isVisible()) {
            return "";
        } else if (node instanceof Text text) {
            return node instanceof FontIcon ? "" : text.getText();
        } else if (node instanceof BitmapView || node instanceof DrawingView) {
            return Objects.toString(node.getAccessibleText(), "");
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(WindowDriver::words)
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(node instanceof TextFlow ? "" : " "))
                : "";
    }
}
