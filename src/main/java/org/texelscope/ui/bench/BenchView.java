package org.texelscope.ui.bench;

import java.util.stream.Stream;
import javafx.beans.binding.ObjectBinding;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.texelscope.figure.canvas.CanvasState;
import org.texelscope.lesson.view.Shot;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.Services;

/** Lays out a side panel, the canvas, the figures and the journey, and asks for a presentation whenever anything changes. */
public final class BenchView extends BorderPane {
    private final Bench bench;
    private final Appearance appearance;
    private final ObjectBinding<String> appearanceChanges;
    private final Presenter presenter;
    private final CanvasPanel canvas;
    private final FiguresPanel figures;
    private final Columns columns;

    public BenchView(Bench bench, Services services, Region sidePanel) {
        this.bench = bench;
        this.appearance = services.appearance();
        this.presenter = new Presenter(services);
        this.canvas = new CanvasPanel(bench, presenter, appearance);
        this.figures = new FiguresPanel(bench, appearance);
        this.columns = new Columns(sidePanel);
        JourneyBar journey = new JourneyBar(bench);
        setCenter(columns);
        setBottom(journey);
        presenter
                .latest()
                .addListener((observable, before, now) -> now.ifPresent(shown -> {
                    canvas.show(shown);
                    figures.show(shown);
                    journey.show(shown);
                }));
        appearanceChanges = appearance.changes();
        // Changes arrive in bunches and may resize the drawings, so the request waits for the next layout.
        Stream.of(bench.shot(), bench.staging(), bench.canvas(), bench.openStage(), appearanceChanges)
                .forEach(value -> value.addListener((observable, before, now) -> columns.requestLayout()));
    }

    public Presenter presenter() {
        return presenter;
    }

    /** Gives the arrow keys to the chosen pixel. */
    public void enter() {
        presenter.resume();
        canvas.focus();
    }

    public void leave() {
        presenter.stop();
    }

    private void request() {
        if (getScene() != null && canvas.getHeight() > 0) {
            Shot shot = bench.shot().get();
            CanvasState state = bench.canvas().get();
            presenter.request(new Presentation.Request(
                    shot,
                    state.withActive(Math.min(state.active(), shot.variants().size())),
                    bench.staging().get().figures(),
                    bench.openStage().get(),
                    canvas.sheet(),
                    figures.sheets(),
                    appearance.theme().get()));
        }
    }

    /** The side panel has its own width. The canvas and the figures share the rest, as the step's focus says. */
    private final class Columns extends Region {
        private final Region side;

        Columns(Region side) {
            this.side = side;
            getStyleClass().add("columns");
            getChildren().addAll(side, canvas, figures);
            setMinSize(0, 0);
            setPrefSize(0, 0);
        }

        @Override
        protected void layoutChildren() {
            double gap = snapSpaceX(1.3 * Appearance.EM * appearance.zoom().get());
            double top = snappedTopInset();
            double height = snapSizeY(getHeight() - top - snappedBottomInset());
            double sideWidth = snapSizeX(side.prefWidth(-1));
            double left = snappedLeftInset() + sideWidth + gap;
            double room = Math.max(2 * gap, getWidth() - snappedRightInset() - left);
            double canvasWidth = snapSizeX(figures.isEmpty() ? room : (room - gap) * canvasShare());
            side.resizeRelocate(snappedLeftInset(), top, sideWidth, height);
            canvas.resizeRelocate(left, top, canvasWidth, height);
            figures.resizeRelocate(
                    left + canvasWidth + gap, top, snapSpaceX(Math.max(0, room - canvasWidth - gap)), height);
            figures.setVisible(!figures.isEmpty());
            canvas.layout();
            figures.layout();
            request();
        }

        private double canvasShare() {
            return switch (bench.staging().get().focus()) {
                case BOTH -> 0.525;
                case CANVAS -> 0.64;
                case FIGURES -> 0.33;
            };
        }
    }
}
