package org.texelscope.texture;

import java.util.List;
/** A named image, or the six faces of a cube map, with the rules for reading it. */
public record Texture(String name, List<MipChain> faces, Sampling sampling) {
    public boolean isCube() {
        return faces.size() > 1;
    }

    public MipChain mipmaps() {
        return faces.get(0);
    }

    public Bitmap level(int level) {
        return level(0, level);
    }

    public Bitmap level(int face, int level) {
        return faces.get(face).levels().get(level);
    }

    public int width() {
        return level(0).width();
    }

    public int height() {
        return level(0).height();
    }

    /** The coarsest level that the sampler may use. */
    public int lastLevel() {
        return Math.min(sampling.maxLevel(), mipmaps().levels().size() - 1);
    }

    public Encoding encoding() {
        return mipmaps().encoding();
    }

    /** The border colour as it would be stored in a texel. */
    public int borderTexel() {
        return encoding().encode(sampling.border());
    }

    /** The same texels, always read bilinearly from level 0. */
    public Texture bilinearOnly() {
        return new Texture(name, faces, new Sampling(Filter.LINEAR, MinFilter.LINEAR, sampling.wrapS(), sampling.wrapT(), sampling.border(), 0, 0, 1));
    }
}
