package org.texelscope.paint;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import org.texelscope.figure.drawing.Lettering;
import org.texelscope.figure.drawing.TextMeasure;

/** The font of drawings, and its measurements. */
public final class Fonts {
    public static final TextMeasure MEASURE = Fonts::width;

    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);
    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    private static final Font CODE = new Font(Font.MONOSPACED, Font.PLAIN, 1);

    private Fonts() {}

    static Font of(Lettering lettering) {
        return (lettering.isCode() ? CODE : PLAIN)
                .deriveFont(lettering.isBold() ? Font.BOLD : Font.PLAIN, (float) lettering.size());
    }

    private static double width(String text, Lettering lettering) {
        return of(lettering).getStringBounds(text, SMOOTH).getWidth();
    }
}
