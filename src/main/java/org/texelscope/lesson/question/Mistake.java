package org.texelscope.lesson.question;

import org.texelscope.expression.Formula;
import org.texelscope.lesson.prose.Prose;

/** A wrong answer that is known, written like the right one, and what to say to whoever gives it. */
public record Mistake(Formula answer, Prose say) {}
