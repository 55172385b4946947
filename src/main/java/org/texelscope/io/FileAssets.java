package org.texelscope.io;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texelscope.io.image.ImageFiles;
import org.texelscope.io.mesh.MeshFiles;
import org.texelscope.problem.BadInputException;
import org.texelscope.scene.Assets;
import org.texelscope.scene.ImageSource;
import org.texelscope.scene.Model;
import org.texelscope.scene.value.FileRef;
import org.texelscope.support.Cache;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.MipChain;
import org.texelscope.texture.make.CubeLayouts;

/** Loads images and meshes from disk, and keeps them for as long as their files are unchanged and there is room. */
public final class FileAssets implements Assets {
    private record Version(Path path, long modified, long length) {
        static Version of(Path file) {
            return new Version(file, file.toFile().lastModified(), file.toFile().length());
        }
    }

    private record ImageKey(ImageSource source, @Nullable Version version, Encoding encoding, boolean bottomRowFirst) {
        static ImageKey of(ImageSource source, Encoding encoding, boolean bottomRowFirst) {
            return new ImageKey(
                    source,
                    source instanceof ImageSource.InFile file ? Version.of(file.path()) : null,
                    encoding,
                    bottomRowFirst);
        }
    }

    private final Cache<ImageKey, MipChain> images = Cache.keepingWhatIsInUse(96 << 20, MipChain::bytes);
    private final Cache<ImageKey, List<MipChain>> cubes =
            new Cache<>(64 << 20, faces -> 6 * faces.get(0).bytes());
    private final Cache<Version, Model> models = Cache.keepingWhatIsInUse(64 << 20, Model::bytes);

    /** A mesh is drawn without an image that is damaged, and must not try it again for every frame. */
    private final Cache<ImageKey, BadInputException> failures = Cache.ofEntries(256);

    @Override
    public MipChain texture(ImageSource source, Encoding encoding) {
        return image(ImageKey.of(source, encoding, true));
    }

    @Override
    public MipChain cubeFace(FileRef file, Encoding encoding) {
        return image(ImageKey.of(new ImageSource.InFile(file.path()), encoding, false));
    }

    @Override
    public List<MipChain> cube(FileRef file, Encoding encoding) {
        ImageKey key = ImageKey.of(new ImageSource.InFile(file.path()), encoding, false);
        return cubes.get(key, () -> {
            ImageFiles.Read read = read(key);
            return CubeLayouts.faces(read.image(), encoding).stream()
                    .map(face -> MipChain.of(face, encoding).withNotices(read.notices()))
                    .toList();
        });
    }

    @Override
    public Model model(FileRef file) {
        return models.get(Version.of(file.path()), () -> MeshFiles.read(file.path()));
    }

    private MipChain image(ImageKey key) {
        return images.get(key, () -> {
            ImageFiles.Read read = read(key);
            return MipChain.of(read.image(), key.encoding()).withNotices(read.notices());
        });
    }

    private ImageFiles.Read read(ImageKey key) {
        BadInputException known = failures.find(key);
        if (known != null) {
            throw known;
        }
        try {
            return ImageFiles.read(key.source(), key.encoding(), key.bottomRowFirst());
        } catch (BadInputException e) {
            throw failures.get(key, () -> e);
        }
    }
}
