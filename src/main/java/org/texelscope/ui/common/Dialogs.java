package org.texelscope.ui.common;

import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.TextArea;

/** Messages that need a window of their own. */
public final class Dialogs {
    private Dialogs() {}

    /** The text can be selected and copied. */
    public static void problems(Node owner, String heading, String text) {
        TextArea area = new TextArea(text);
        area.setId("problems");
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefColumnCount(54);
        Alert alert = new Alert(Alert.AlertType.WARNING);
        alert.initOwner(owner.getScene().getWindow());
        alert.setTitle("Texelscope");
        alert.setHeaderText(heading);
        alert.getDialogPane().setContent(area);
        alert.show();
    }
}
