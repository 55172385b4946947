package org.texelscope.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.OptionalInt;
import javafx.application.Application;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.texelscope.figure.drawing.Theme;
import org.texelscope.io.FileAssets;
import org.texelscope.lesson.glossary.Glossary;
import org.texelscope.render.Renderer;
import org.texelscope.render.raster.Size;
import org.texelscope.scene.SceneBuilder;
import org.texelscope.study.Progress;
import org.texelscope.study.ProgressFormat;
import org.texelscope.study.UserSettings;
import org.texelscope.ui.bench.FileLoader;
import org.texelscope.ui.common.Appearance;
import org.texelscope.ui.common.FileChoosers;
import org.texelscope.ui.common.FileStore;
import org.texelscope.ui.common.Popups;
import org.texelscope.ui.common.Services;
import org.texelscope.ui.common.Widgets;
import org.texelscope.ui.common.Windows;
import org.texelscope.ui.course.CourseScreen;
import org.texelscope.ui.help.ShortcutSheet;

/** The window: a bar along the top, and one screen at a time below it. */
public final class MainWindow {
    private static final Size USUAL_SIZE = new Size(1440, 810);
    private static final KeyCombination SEARCH = KeyCombination.keyCombination("Shortcut+K");
    private static final KeyCombination OPEN = KeyCombination.keyCombination("Shortcut+O");
    private static final KeyCombination HOME = KeyCombination.keyCombination("Alt+Home");

    private final BorderPane frame = new BorderPane();
    private final Appearance appearance = new Appearance();
    private final Popups popups = new Popups(frame);
    private final FileStore<Progress> progress;
    private final FileStore<UserSettings> settings;
    private final Screens screens;

    /** Progress and settings are kept in the user folder. */
    public MainWindow(Stage stage, Path userFolder, FileChoosers files) {
        progress = new FileStore<>(userFolder, new ProgressFormat(), popups::warn);
        settings = new FileStore<>(userFolder, UserSettings.FORMAT, popups::warn);
        screens = new Screens(
                stage,
                userFolder,
                navigator -> new Services(
                        new SceneBuilder(new FileAssets()),
                        new Renderer(),
                        appearance,
                        progress,
                        settings,
                        new SimpleObjectProperty<>(Glossary.EMPTY),
                        popups,
                        files,
                        navigator));
        frame.setTop(topBar());
        frame.setMinSize(0, 0);
        Widgets.follow(screens.current(), screen -> {
            frame.setCenter(screen.content());
            stage.setTitle(screen.title() + " – Texelscope");
        });
        FileLoader.acceptDrops(frame, (file, event) -> screens.open(file));
        appearance.theme().bind(settings.value().map(UserSettings::theme));
        Widgets.follow(
                appearance.theme(),
                theme -> Application.setUserAgentStylesheet(
                        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Windows.onKey(Windows.dress(stage, popups.layers(), appearance, USUAL_SIZE), this::keyPressed);
        stage.setOnHidden(event -> screens.finish());
        stage.focusedProperty().addListener((observable, was, focused) -> progress.refresh());
        stage.setOnCloseRequest(event -> {
            event.consume();
            screens.whenNothingWouldBeLost(stage::close);
        });
    }

    /** Shows the first screen, once the user's data has been read. The step counts from 0; without one, a lesson resumes. */
    public void start(Path path, OptionalInt step) {
        settings.load(() -> progress.load(() -> screens.start(path, step)));
    }

    /** Blocks until the user's data has been written. */
    public void finish() {
        progress.flush();
        settings.flush();
    }

    private Node topBar() {
        Button home = Widgets.button("home", Feather.GRID, "Course", screens::showCourse, "flat");
        Button back = Widgets.button("to-lesson", Feather.ARROW_LEFT, "Lesson", screens::returnToLesson, "flat");
        Button theme = Widgets.iconButton("theme", Feather.SUN, "Switch between the light and dark themes", () -> {
            Theme other = appearance.theme().get() == Theme.DARK ? Theme.LIGHT : Theme.DARK;
            settings.update(before -> before.with(other));
        });
        Widgets.follow(
                appearance.theme(),
                now -> theme.setGraphic(new FontIcon(now == Theme.DARK ? Feather.SUN : Feather.MOON)));
        HBox own = new HBox();
        HBox.setHgrow(own, Priority.ALWAYS);
        Widgets.follow(screens.current(), screen -> {
            Widgets.show(home, !(screen instanceof CourseScreen));
            Widgets.show(back, screens.canReturnToLesson());
            HBox.setHgrow(screen.header(), Priority.ALWAYS);
            own.getChildren().setAll(screen.header());
        });
        return Widgets.styled(
                Widgets.row(
                        home,
                        back,
                        own,
                        Widgets.iconButton("search", Feather.SEARCH, "Search (Ctrl+K)", screens::search),
                        Widgets.iconButton("help", Feather.HELP_CIRCLE, "Keys (F1)", () -> ShortcutSheet.show(popups)),
                        theme),
                "top-bar");
    }

    private boolean keyPressed(KeyEvent key) {
        if (SEARCH.match(key)) {
            screens.search();
        } else if (key.getCode() == KeyCode.F1) {
            ShortcutSheet.show(popups);
        } else if (popups.isOpen() && key.getCode() == KeyCode.ESCAPE) {
            popups.close();
        } else if (OPEN.match(key)) {
            screens.chooseAndOpen();
        } else if (HOME.match(key)) {
            screens.showCourse();
        } else {
            return !popups.isOpen() && screens.current().get().keyPressed(key);
        }
        return true;
    }
}
