package org.texelscope.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import org.texelscope.io.FileAssets;
import org.texelscope.problem.BadInputException;
import org.texelscope.render.Renderer;
import org.texelscope.scene.SceneBuilder;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.Services;

/** Starts JavaFX, and opens the window. */
public final class Workbench extends Application {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 860;

    /** Returns when the window has closed. The step counts from 0. */
    public static void open(Path path, int step) {
        try {
            launch(Workbench.class, path.toString(), String.valueOf(step));
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(
                    "Texelscope cannot open a window here (" + e.getMessage()
                            + "). It needs a display, and GTK 3 on Linux. The commands render, probe and check work without one.");
        }
    }

    @Override
    public void start(Stage stage) {
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        Services services = new Services(new SceneBuilder(new FileAssets()), new Renderer(), new Appearance());
        MainWindow window = new MainWindow(stage, services);
        List<String> arguments = getParameters().getRaw();
        stage.setWidth(Math.min(WIDTH, room.getWidth()));
        stage.setHeight(Math.min(HEIGHT, room.getHeight()));
        stage.setMinWidth(Math.min(1024, room.getWidth()));
        stage.setMinHeight(Math.min(620, room.getHeight()));
        stage.setMaximized(room.getWidth() < WIDTH || room.getHeight() < HEIGHT);
        stage.show();
        window.open(Path.of(arguments.get(0)), Integer.parseInt(arguments.get(1)));
    }
}
