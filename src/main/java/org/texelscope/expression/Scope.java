package org.texelscope.expression;

/** The values of a vocabulary's names, at one moment. */
public interface Scope {
    Scope EMPTY = name -> Value.Missing.VALUE;

    Value valueOf(String name);
}
