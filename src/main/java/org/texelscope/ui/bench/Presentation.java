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
import org.texelscope.lesson.question.Veil;
import org.texelscope.lesson.view.Journey;
import org.texelscope.lesson.view.JourneyStage;
import org.texelscope.lesson.view.Observation;
import org.texelscope.lesson.view.Shot;
import org.texelscope.lesson.view.Viewer;
import org.texelscope.paint.Fonts;
import org.texelscope.scene.Overlay;
import org.texelscope.ui.common.DrawingView;

/**
 * Everything on the bench at one moment, computed together so that it always agrees with itself.
 *
 * @param observation all of the shot, for formulas and marking
 * @param views the pictures on the canvas, which are fewer while a prediction is open
 * @param journeys one for each of those
 * @param stage the journey's open card, if the pixel went through that stage
 */
public record Presentation(
        Request request,
        Observation observation,
        List<View> views,
        CanvasLayout layout,
        DrawingView.Painted canvas,
        List<DrawingView.Painted> figures,
        List<List<JourneyStage>> journeys,
        Optional<JourneyStage> stage) {

    private static final String HIDDEN = "Hidden until you have answered.";

    /** What to show, and in how much room. With a card open there is one sheet, for its figure. */
    public record Request(
            Shot shot,
            CanvasState canvas,
            Masking masking,
            List<Figure> figures,
            String openStage,
            Sheet canvasSheet,
            List<Sheet> figureSheets,
            Theme theme) {
        boolean isPlain() {
            return masking.hides(Veil.OVERLAYS) || masking.hides(Veil.PICTURE);
        }

        int active() {
            return isPlain() ? 0 : Math.min(canvas.active(), shot.variants().size());
        }

        CanvasLayout layout() {
            return CanvasLayout.of(
                    canvasSheet,
                    shot.resolution(),
                    isPlain() ? 1 : canvas.paneCount(1 + shot.variants().size()));
        }

        /** Whether both need the same pictures rendered. */
        boolean rendersAs(Request other) {
            return shot.settings().equals(other.shot.settings())
                    && shot.variants().equals(other.shot.variants())
                    && layout().size().equals(other.layout().size());
        }
    }

    /** Slow: call it in the background. The second viewer draws the picture without its overlay. */
    static Presentation of(Request request, Viewer viewer, Viewer plainViewer) {
        CanvasLayout layout = request.layout();
        Observation observation = viewer.observe(request.shot(), layout.size());
        List<View> views = observation.views();
        CanvasState state = request.canvas().withActive(request.active());
        if (request.isPlain()) {
            Shot plain = request.shot().plain();
            views = observation.main().frame().scene().options().overlay() == Overlay.NONE
                    ? views.subList(0, 1)
                    : plainViewer.observe(plain, layout.size()).views();
            state = state.bare();
        }
        List<List<JourneyStage>> journeys = views.stream().map(Journey::of).toList();
        Optional<JourneyStage> stage = journeys.get(request.active()).stream()
                .filter(each -> each.title().equals(request.openStage()))
                .findFirst();
        View active = views.get(request.active());
        Subject subject = new Subject(
                active.frame(),
                active.pixel(),
                request.canvas().hovered(),
                stage.map(JourneyStage::slot).orElse(null));
        List<DrawingView.Painted> figures = IntStream.range(
                        0, request.figureSheets().size())
                .mapToObj(i -> DrawingView.Painted.of(figure(request, i, stage, subject), request.theme()))
                .toList();
        Drawing canvas = request.masking().hides(Veil.PICTURE)
                ? Sketch.placeholder(layout.sheet(), Fonts.MEASURE, HIDDEN)
                : CanvasDrawing.of(views, layout, state, Fonts.MEASURE);
        return new Presentation(
                request,
                observation,
                views,
                layout,
                DrawingView.Painted.of(canvas, request.theme()),
                figures,
                journeys,
                stage);
    }

    public View active() {
        return views.get(request.active());
    }

    private static Drawing figure(Request request, int index, Optional<JourneyStage> stage, Subject subject) {
        Sheet sheet = request.figureSheets().get(index);
        Optional<Figure> figure = request.openStage().isEmpty()
                ? Optional.of(request.figures().get(index))
                : stage.map(JourneyStage::figure);
        if (figure.isEmpty()) {
            return Sketch.placeholder(
                    sheet, Fonts.MEASURE, "This pixel does not go through this stage. Click another.");
        }
        boolean hidden = request.masking().hides(Veil.FIGURES)
                && !figure.equals(request.masking().picker());
        return hidden
                ? Sketch.placeholder(sheet, Fonts.MEASURE, HIDDEN)
                : figure.get().draw(subject, sheet, Fonts.MEASURE);
    }
}
