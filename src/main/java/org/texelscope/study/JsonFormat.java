package org.texelscope.study;

import com.google.gson.JsonObject;

/** How one kind of user data is kept as JSON. Reading may throw any runtime exception at data that is not of the kind. */
public interface JsonFormat<T> {
    String fileName();

    /** The format version that this release writes, and the newest that it reads. */
    int version();

    T empty();

    T read(JsonObject json);

    void write(T value, JsonObject json);
}
