package org.texelscope.ui.common;

import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;

/** A value that outlives the window. */
public interface Store<T> {
    ObservableValue<T> value();

    /** The change may be applied again later, to a value that another window has changed too. */
    void update(UnaryOperator<T> change);
}
