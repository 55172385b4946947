package org.texelscope.lesson.prose;

import org.jspecify.annotations.Nullable;
import org.texelscope.expression.Scope;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.paint.PlainMath;

/** A stretch of text in one style, or a formula. */
public record Inline(
        Template template,
        Kind kind,
        boolean isBold,
        boolean isItalic,
        @Nullable Ink ink) {
    /** How it is set. */
    public enum Kind {
        TEXT,
        CODE,
        MATH,
        DISPLAY_MATH
    }

    public static Inline plain(String text, Kind kind) {
        return new Inline(Template.plain(text), kind, false, false, null);
    }

    /** Live values and coloured words are bold too. */
    public boolean standsOut() {
        return isBold || ink != null || !template.values().isEmpty();
    }

    public boolean isMath() {
        return kind == Kind.MATH || kind == Kind.DISPLAY_MATH;
    }

    /** TeX for a formula, and otherwise plain text. */
    public String fill(Scope scope) {
        return isMath() ? template.asTex(scope) : template.asText(scope);
    }

    public String plainText(Scope scope) {
        return isMath() ? PlainMath.of(fill(scope)) : fill(scope);
    }
}
