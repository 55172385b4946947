package org.texelscope.io;

import java.nio.file.Path;
import java.util.List;
import org.texelscope.scene.Assets;
import org.texelscope.scene.Model;
import org.texelscope.scene.value.FileRef;
import org.texelscope.support.Cache;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.MipChain;
import org.texelscope.texture.make.CubeLayouts;

/** Loads images and meshes from disk, and keeps them for as long as their files are unchanged and there is room. */
public final class FileAssets implements Assets {
    private record Version(Path path, long modified, long length) {
        static Version of(FileRef file) {
            return new Version(
                    file.path(),
                    file.path().toFile().lastModified(),
                    file.path().toFile().length());
        }
    }

    private record ImageKey(Version file, Encoding encoding, boolean bottomRowFirst) {}

    private final Cache<ImageKey, MipChain> images = new Cache<>(192 << 20, chain -> 4 * chain.texelCount());
    private final Cache<ImageKey, List<MipChain>> cubes =
            new Cache<>(64 << 20, faces -> 24 * faces.get(0).texelCount());
    private final Cache<Version, Model> models = new Cache<>(96 << 20, Model::bytes);

    @Override
    public MipChain texture(FileRef file, Encoding encoding) {
        return images.get(
                new ImageKey(Version.of(file), encoding, true),
                () -> MipChain.of(ImageFiles.read(file.path()).flipped(), encoding));
    }

    @Override
    public MipChain cubeFace(FileRef file, Encoding encoding) {
        return images.get(
                new ImageKey(Version.of(file), encoding, false),
                () -> MipChain.of(ImageFiles.read(file.path()), encoding));
    }

    @Override
    public List<MipChain> cube(FileRef file, Encoding encoding) {
        return cubes.get(
                new ImageKey(Version.of(file), encoding, false),
                () -> CubeLayouts.faces(ImageFiles.read(file.path())).stream()
                        .map(face -> MipChain.of(face, encoding))
                        .toList());
    }

    @Override
    public Model model(FileRef file) {
        return models.get(Version.of(file), () -> ObjFiles.read(file.path()));
    }
}
