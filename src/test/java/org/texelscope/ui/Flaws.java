package org.texelscope.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Mark;
import org.texelscope.ui.common.BitmapView;
import org.texelscope.ui.common.DrawingView;

/** Looks over a window for whatever a student should never see. Call it on the JavaFX thread. */
final class Flaws {
    private Flaws() {}

    static List<String> emptyFigures(Scene scene) {
        return drawings(scene)
                .filter(Drawing::isPlaceholder)
                .map(Drawing::description)
                .toList();
    }

    /** Text that is cut short, lies over other text, or sticks out sideways. */
    static List<String> clippedText(Scene scene) {
        return Stream.of(
                        drawings(scene).flatMap(Flaws::misplacedLabels),
                        shown(scene.getRoot()).flatMap(node -> shortened(node).stream()),
                        shown(scene.getRoot())
                                .filter(Flaws::sticksOut)
                                .map(node -> node instanceof Text text ? text.getText() : node.getAccessibleText()))
                .flatMap(each -> each)
                .toList();
    }

    private static Stream<Drawing> drawings(Scene scene) {
        return shown(scene.getRoot())
                .flatMap(node -> node instanceof DrawingView view ? view.drawing().stream() : Stream.empty());
    }

    private static Stream<String> misplacedLabels(Drawing drawing) {
        List<Mark.Label> labels = drawing.all(Mark.Label.class);
        return IntStream.range(0, labels.size())
                .filter(i -> !drawing.sheet()
                                .bounds()
                                .inset(-0.5)
                                .contains(labels.get(i).box())
                        || labels.subList(0, i).stream()
                                .anyMatch(other -> other.box()
                                                .inset(1)
                                                .overlap(labels.get(i).box().inset(1))
                                        > 0))
                .mapToObj(i -> labels.get(i).text());
    }

    /** A label that has no room shows less than it holds. */
    private static Optional<String> shortened(Node node) {
        return node instanceof Text text
                        && text.getParent() instanceof Labeled label
                        && text.getText().endsWith(label.getEllipsisString())
                        && !text.getText().equals(label.getText())
                ? Optional.of(label.getText())
                : Optional.empty();
    }

    private static boolean sticksOut(Node node) {
        Bounds room = Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .findFirst()
                .map(pane -> pane.localToScene(pane.getLayoutBounds()))
                .orElse(node.getScene().getRoot().getLayoutBounds());
        Bounds box = node.localToScene(node.getLayoutBounds());
        return (node instanceof BitmapView
                        || (node instanceof Text text
                                && !text.getText().isBlank()
                                && (text.getParent() instanceof Labeled || text.getParent() instanceof TextFlow)))
                && (box.getMaxX() > room.getMaxX() + 3 || box.getMinX() < room.getMinX() - 1);
    }

    private static Stream<Node> shown(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(Flaws::shown)
                                : Stream.empty());
    }
}
