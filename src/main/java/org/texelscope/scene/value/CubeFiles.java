package org.texelscope.scene.value;

import java.util.List;

/** A cube map's files: six faces, one image that holds them all, or none. */
public record CubeFiles(List<FileRef> faces) {
    public static final CubeFiles NONE = new CubeFiles(List.of());
}
