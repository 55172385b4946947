package org.texelscope.render.shading;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Light;
import org.texelscope.scene.Material;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Colors;
import org.texelscope.texture.FastMath;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;

/** Blinn-Phong lighting with shadows. It totals the light that the diffuse and specular slots then multiply. */
final class Lighting {
    final Colors diffuseLight = new Colors();
    final Colors specularLight = new Colors();

    // The columns of the light being added.
    final Vectors toLight = new Vectors();
    /** The same, in the space that the normal is in. */
    final Vectors asLit = new Vectors();

    final float[] facing = Lookups.column();
    /** n·h. */
    final float[] alignment = Lookups.column();

    final float[] shininess = Lookups.column();
    final float[] highlight = Lookups.column();
    final float[] attenuation = Lookups.column();
    final float[] diffuse = Lookups.column();
    final ShadowStage shadow;
    final SlideProjection slides;
    Light.@Nullable Slide slide;

    private final Weights weights;

    private final ProjectedScene view;
    private final Vectors halfway = new Vectors();
    private final float[] length = Lookups.column();
    private final float[] specular = Lookups.column();

    Lighting(ProjectedScene view, Weights weights) {
        this.view = view;
        this.weights = weights;
        this.shadow = new ShadowStage(view);
        this.slides = new SlideProjection(view.loops());
    }

    /** A map scales the exponent's logarithm, so that equal steps of grey look like equal steps of gloss. */
    void setShininess(double most, @Nullable Colors map, int count) {
        Arrays.fill(shininess, 0, count, (float) most);
        for (int i = 0; map != null && i < count; i++) {
            shininess[i] = FastMath.pow((float) most, map.red[i]);
        }
    }

    /** The space carries directions from the world to wherever the normals are. */
    void gather(Batch batch, SurfacePoints points, Vectors normal, UnaryOperator<Vectors> space, Watcher watcher) {
        int count = batch.count;
        Material material = batch.surface().material();
        diffuseLight.fill(Rgb.WHITE.times(view.scene().options().ambient()), count);
        specularLight.fill(Rgb.BLACK, count);
        for (Light light : view.scene().lights()) {

            aim(light, points.position, count);
            shadow.test(light, batch, points, watcher);
            slide = batch.surface().role().receives() ? light.slide() : null;
            if (slide != null) {
                slides.read(slide, batch, weights, points.position, watcher);
            }
            asLit.copy(space.apply(toLight), count);
            addDiffuse(light, normal, count);
            if (material.has(Slot.SPECULAR)) {
                addSpecular(light, normal, points.toEye, space, count);
            }
            watcher.lit(light, this);
        }
    }

    private void aim(Light light, Vectors position, int count) {
        if (light.type() == Light.Type.DIRECTIONAL) {
            toLight.fill(light.axes().forward().times(-1), 0, count);
            Arrays.fill(attenuation, 0, count, 1);
            return;
        }
        toLight.setTowards(light.position(), position, count);
        toLight.normalize(length, count);
        float falloff = (float) light.falloff();
        for (int i = 0; i < count; i++) {
            attenuation[i] = 1 / (1 + falloff * length[i] * length[i]);
        }
    }

    private void add(Colors total, Light light, float[] amounts, int count) {
        if (slide == null) {
            total.add(light.color(), amounts, count);
        } else {
            total.add(light.color(), slides.colors, amounts, count);
        }
    }

    // region light: Diffuse light and highlights
    private void addDiffuse(Light light, Vectors normal, int count) {
        for (int i = 0; i < count; i++) {
            float cosine = normal.dot(i, asLit);
            facing[i] = cosine > 0 ? cosine : 0;
            diffuse[i] = facing[i] * attenuation[i] * shadow.visibility[i];
        }
        add(diffuseLight, light, diffuse, count);
    }

    /** A highlight peaks where the normal lies halfway between the light and the eye. */
    private void addSpecular(Light light, Vectors normal, Vectors toEye, UnaryOperator<Vectors> space, int count) {
        halfway.setSum(toLight, toEye, count);
        halfway.normalize(length, count);
        Vectors halfwayAsLit = space.apply(halfway);
        for (int i = 0; i < count; i++) {
            alignment[i] = normal.dot(i, halfwayAsLit);
            highlight[i] = facing[i] > 0 && alignment[i] > 0 ? FastMath.pow(alignment[i], shininess[i]) : 0;
            specular[i] = highlight[i] * attenuation[i] * shadow.visibility[i];
        }
        add(specularLight, light, specular, count);
    }
    // endregion
}
