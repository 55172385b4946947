package org.texelscope.ui.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelscope.figure.Subject;
import org.texelscope.figure.canvas.CanvasDrawing;
import org.texelscope.figure.canvas.CanvasLayout;
import org.texelscope.figure.canvas.CanvasState;
import org.texelscope.figure.canvas.View;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Sheet;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.drawing.Theme;
import org.texelscope.lesson.view.Journey;
import org.texelscope.lesson.view.JourneyStage;
import org.texelscope.lesson.view.Observation;
import org.texelscope.lesson.view.Shot;
import org.texelscope.lesson.view.Viewer;
import org.texelscope.paint.Fonts;
import org.texelscope.ui.common.DrawingView;

/**
 * Everything on the bench at one moment, computed together so that it always agrees with itself.
 *
 * @param journeys one for each view
 * @param stage the journey's open card, if the pixel went through that stage
 */
public record Presentation(
        Request request,
        Observation observation,
        CanvasLayout layout,
        DrawingView.Painted canvas,
        List<DrawingView.Painted> figures,
        List<List<JourneyStage>> journeys,
        Optional<JourneyStage> stage) {

    /** What to show, and in how much room. With a card open there is one sheet, for its figure. */
    public record Request(
            Shot shot,
            CanvasState canvas,
            List<Figure> figures,
            String openStage,
            Sheet canvasSheet,
            List<Sheet> figureSheets,
            Theme theme) {
        CanvasLayout layout() {
            return CanvasLayout.of(
                    canvasSheet,
                    shot.resolution(),
                    canvas.paneCount(1 + shot.variants().size()));
        }

        /** Whether both need the same pictures rendered. */
        boolean rendersAs(Request other) {
            return shot.settings().equals(other.shot.settings())
                    && shot.variants().equals(other.shot.variants())
                    && layout().size().equals(other.layout().size());
        }
    }

    /** Slow: call it in the background. */
    static Presentation of(Request request, Viewer viewer) {
        CanvasLayout layout = request.layout();
        Observation observation = viewer.observe(request.shot(), layout.size());
        List<List<JourneyStage>> journeys =
                observation.views().stream().map(Journey::of).toList();
        View active = observation.views().get(request.canvas().active());
        Optional<JourneyStage> stage = journeys.get(request.canvas().active()).stream()
                .filter(each -> each.title().equals(request.openStage()))
                .findFirst();
        Subject subject = new Subject(
                active.frame(),
                active.pixel(),
                request.canvas().hovered(),
                stage.map(JourneyStage::slot).orElse(null));
        List<Drawing> figures = IntStream.range(0, request.figureSheets().size())
                .mapToObj(i -> {
                    Sheet sheet = request.figureSheets().get(i);
                    Optional<Figure> figure = request.openStage().isEmpty()
                            ? Optional.of(request.figures().get(i))
                            : stage.map(JourneyStage::figure);
                    return figure.map(found -> found.draw(subject, sheet, Fonts.MEASURE))
                            .orElseGet(() -> Sketch.placeholder(
                                    sheet, Fonts.MEASURE, "This pixel does not go through this stage. Click another."));
                })
                .toList();
        Drawing canvas = CanvasDrawing.of(observation.views(), layout, request.canvas(), Fonts.MEASURE);
        return new Presentation(
                request,
                observation,
                layout,
                DrawingView.Painted.of(canvas, request.theme()),
                figures.stream()
                        .map(figure -> DrawingView.Painted.of(figure, request.theme()))
                        .toList(),
                journeys,
                stage);
    }

    public View active() {
        return observation.views().get(request.canvas().active());
    }
}
