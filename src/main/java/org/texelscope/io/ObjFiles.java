package org.texelscope.io;

import de.javagl.obj.BasicWritableObj;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.ObjFace;
import de.javagl.obj.ObjReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.TriangleSoup;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Place;
import org.texelscope.scene.Material;
import org.texelscope.scene.Model;
import org.texelscope.scene.value.FileRef;
import org.texelscope.support.Decimals;
import org.texelscope.texture.Rgb;

/** Reads Wavefront OBJ meshes, with the diffuse colour and image of their MTL materials. */
final class ObjFiles {
    private final Path file;
    private final List<Vec3> positions = new ArrayList<>();
    private final List<Vec3> normals = new ArrayList<>();
    private final List<Vec2> uvs = new ArrayList<>();
    private final Map<String, TriangleSoup> byMaterial = new LinkedHashMap<>();
    private final Map<String, Model.OwnMaterial> materials = new HashMap<>();
    private String material = "";
    private int triangles;

    private ObjFiles(Path file) {
        this.file = file;
    }

    static Model read(Path file) {
        FileErrors.requireFile(file);
        try (LineNumberReader lines = TextFiles.open(file)) {
            return new ObjFiles(file).read(lines);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private Model read(LineNumberReader lines) {
        BasicWritableObj target = new BasicWritableObj();
        target.setVertexConsumer(tuple -> positions.add(vector(tuple, 3)));
        target.setNormalConsumer(tuple -> normals.add(vector(tuple, 3)));
        target.setTexCoordConsumer(tuple -> {
            Vec3 uv = vector(tuple, 1);
            uvs.add(new Vec2(uv.x(), uv.y()));
        });
        target.setMaterialGroupNameConsumer(name -> material = name);
        target.setMtlFileNamesConsumer(names -> names.forEach(this::readMaterials));
        target.setFaceConsumer(this::addFace);
        try {
            ObjReader.read(lines, target);
        } catch (BadInputException e) {
            throw new BadInputException(
                    new Place(file.toString(), lines.getLineNumber(), 1),
                    e.problems().get(0).message());
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    new Place(file.toString(), lines.getLineNumber(), 1),
                    "this line is not valid OBJ. Numbers need a decimal point, and a face's corners look like 1, 1/2 or 1/2/3.");
        }
        if (triangles == 0) {
            throw new BadInputException(
                    '"' + file.toString() + "\" holds no faces. Export it as a Wavefront OBJ mesh.");
        }
        return new Model(byMaterial.entrySet().stream()
                .map(part ->
                        new Model.Part(part.getValue().toMesh(positions, normals, uvs), materials.get(part.getKey())))
                .toList());
    }

    private static Vec3 vector(FloatTuple tuple, int least) {
        if (tuple.getDimensions() < least) {
            throw new BadInputException(
                    "this line needs " + Decimals.counted(least, "number") + ". Add what is missing.");
        }
        IntToDoubleFunction number = i -> i < tuple.getDimensions() ? tuple.get(i) : 0;
        Vec3 vector = new Vec3(number.applyAsDouble(0), number.applyAsDouble(1), number.applyAsDouble(2));
        if (!Double.isFinite(vector.length())) {
            throw new BadInputException("this line holds NaN or infinity. Replace it with a number.");
        }
        return vector;
    }

    private void addFace(ObjFace face) {
        TriangleSoup soup = byMaterial.computeIfAbsent(material, name -> new TriangleSoup());
        for (int last = 2; last < face.getNumVertices(); last++) {
            if (++triangles > Mesh.MAX_TRIANGLES) {
                throw new BadInputException(
                        "this mesh has over " + Decimals.count(Mesh.MAX_TRIANGLES) + " triangles. Simplify it.");
            }
            for (int corner : new int[] {0, last - 1, last}) {
                soup.addCorner(
                        checked(face.getVertexIndex(corner), positions, "v"),
                        face.containsTexCoordIndices()
                                ? checked(face.getTexCoordIndex(corner), uvs, "vt")
                                : TriangleSoup.ABSENT,
                        face.containsNormalIndices()
                                ? checked(face.getNormalIndex(corner), normals, "vn")
                                : TriangleSoup.ABSENT);
            }
        }
    }

    private static int checked(int index, List<?> known, String keyword) {
        if (index < 0 || index >= known.size()) {
            throw new BadInputException("this face uses a \"" + keyword + "\" line that does not exist: there are "
                    + known.size() + " above it. Correct the number, or export the mesh again.");
        }
        return index;
    }

    /** Meshes often travel without their MTL file or its images, and are still worth showing. */
    private void readMaterials(String name) {
        Path library = FileRef.resolve(name, SceneFiles.folderOf(file)).path();
        if (!Files.isRegularFile(library)) {
            return;
        }
        try (Reader lines = TextFiles.open(library)) {
            for (Mtl each : MtlReader.read(lines)) {
                FloatTuple kd = each.getKd();
                Rgb diffuse = kd == null ? Material.GREY : new Rgb(kd.getX(), kd.getY(), kd.getZ());
                FileRef image =
                        each.getMapKd() == null ? null : FileRef.resolve(each.getMapKd(), SceneFiles.folderOf(library));
                materials.put(
                        each.getName(),
                        new Model.OwnMaterial(
                                diffuse, image != null && Files.isRegularFile(image.path()) ? image : null));
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "the materials in \"" + library + "\" cannot be read. Export them again, or remove this line.");
        }
    }
}
