package org.texelscope.opengl;

import java.util.List;

/** One call, as it was written. */
record Call(String function, List<Argument> arguments) {
    /**
     * A constant plus, perhaps, a variable; or a list of numbers in braces.
     *
     * @param name empty if there is no variable
     * @param index what follows the name in brackets, or 0
     */
    record Argument(double constant, String name, int index, List<Double> list) {}
}
