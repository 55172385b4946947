package org.texelscope.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelscope.Fixtures;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.Vec3;
import org.texelscope.scene.Model;
import org.texelscope.scene.value.FileRef;
import org.texelscope.texture.Bitmap;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Packed;
import org.texelscope.texture.Rgb;

class AssetFilesTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    @TempDir
    Path folder;

    @Test
    void theBottomRowOfAnImageIsVZero() {
        Path file = folder.resolve("a.png");
        ImageFiles.writePng(new Bitmap(1, 2, new int[] {0xffff0000, 0xff0000ff}), file);

        assertThat(new FileAssets()
                        .texture(FileRef.of(file), Encoding.RAW)
                        .levels()
                        .get(0)
                        .at(0, 0))
                .isEqualTo(Packed.of(0, 0, 255));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void greyImagesKeepTheirStoredValuesWhateverTheirName(String format) throws IOException {
        BufferedImage grey = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster()
                .setSamples(
                        0, 0, 8, 8, 0, IntStream.generate(() -> 64).limit(64).toArray());
        ImageIO.write(grey, format, folder.resolve("grey.dat").toFile());

        assertThat(ImageFiles.read(folder.resolve("grey.dat")).colors()).containsOnly(Packed.of(64, 64, 64));
    }

    @Test
    void aColourProfileDoesNotChangeTheStoredValues() throws IOException {
        ColorModel linear = new ComponentColorModel(
                new ICC_ColorSpace(ICC_Profile.getInstance(
                        ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData())),
                false,
                false,
                Transparency.OPAQUE,
                DataBuffer.TYPE_BYTE);
        WritableRaster raster = linear.createCompatibleWritableRaster(8, 8);
        raster.setPixels(0, 0, 8, 8, IntStream.generate(() -> 64).limit(3 * 64).toArray());
        Path file = folder.resolve("profiled.jpg");
        ImageIO.write(new BufferedImage(linear, raster, false, null), "jpeg", file.toFile());

        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("ICC_PROFILE");
        assertThat(ImageFiles.read(file).colors()).containsOnly(Packed.of(64, 64, 64));
    }

    @Test
    void aTruncatedImageIsCalledDamaged() throws IOException {
        Path file = Files.write(
                folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(Path.of("textures/wood.png")), 500));

        assertThat(Fixtures.problems(() -> ImageFiles.read(file)))
                .singleElement()
                .asString()
                .contains("is damaged");
    }

    @Test
    void polygonsBecomeTrianglesAndGetNormals() {
        Mesh mesh = obj(SQUARE + "f -4 -3 -2 -1\n").parts().get(0).mesh();

        assertThat(mesh.triangleCount()).isEqualTo(2);
        assertThat(mesh.vertexCount()).isEqualTo(4);
        assertThat(mesh.vertex(0).normal()).isEqualTo(Vec3.Z);
    }

    @Test
    void partsKeepTheirOwnMaterials() {
        Fixtures.write(folder.resolve("m.mtl"), "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n");

        assertThat(obj("mtllib m.mtl\n" + SQUARE + "usemtl red\nf 1 2 3\nusemtl blue\nf 1 3 4\n")
                        .parts())
                .map(part -> part.material().diffuse())
                .containsExactly(new Rgb(1, 0, 0), new Rgb(0, 0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 9       | m.obj:5:1: this face uses a "v" line that does not exist
            f 1/1 2/1 3/1 | m.obj:5:1: this face uses a "vt" line
            v 1,5 0 0     | m.obj:5:1: this line is not valid OBJ
            v NaN 0 0     | m.obj:5:1: this line holds NaN
            v 1 2         | m.obj:5:1: this line needs 3 numbers
            g nothing     | holds no faces
            """)
    void aBadMeshGetsItsLine(String line, String expected) {
        assertThat(Fixtures.problems(() -> obj(SQUARE + line + "\n")))
                .singleElement()
                .asString()
                .contains(expected);
    }

    private Model obj(String text) {
        return ObjFiles.read(Fixtures.write(folder.resolve("m.obj"), text));
    }
}
