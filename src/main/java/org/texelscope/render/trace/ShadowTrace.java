package org.texelscope.render.trace;

import java.util.List;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.shadow.DepthMap;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.shadow.ShadowTap;

/**
 * One point's test against a shadow map.
 *
 * @param texel its position in the map, in texels from the bottom left
 * @param depth its own depth as the light sees it
 * @param bias all that was taken off that depth
 */
public record ShadowTrace(
        ShadowMap map, int face, Vec2 texel, double depth, double bias, List<ShadowTap> taps, double visibility) {
    public DepthMap depthMap() {
        return map.faces().get(face);
    }

    /** The comparison with the texel that the point falls in. */
    public ShadowTap centre() {
        int middle = map.pcf() / 2;
        return taps.get(middle * map.pcf() + middle);
    }

    public double stored() {
        return centre().stored();
    }
}
