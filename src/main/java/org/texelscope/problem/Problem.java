package org.texelscope.problem;

/** What is wrong, where, and how to mend it. */
public record Problem(Place place, String message) {
    @Override
    public String toString() {
        return place.equals(Place.NOWHERE) ? message : place + ": " + message;
    }
}
