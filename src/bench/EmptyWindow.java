import atlantafx.base.theme.PrimerDark;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** What start-up is measured against: Texelscope's theme and size, with one word in it. */
public final class EmptyWindow extends Application {
    @Override
    public void start(Stage stage) {
        setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        stage.setScene(new Scene(new StackPane(new Label("Empty"))));
        stage.setWidth(1440);
        stage.setHeight(860);
        // Without these, some window managers open it tiny.
        stage.setMinWidth(1440);
        stage.setMinHeight(860);
        stage.show();
    }
}
