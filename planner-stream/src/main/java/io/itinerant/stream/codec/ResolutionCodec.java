package io.itinerant.stream.codec;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.travel.Stretch;

/** The layout of a resolved closure. */
public final class ResolutionCodec {
    private ResolutionCodec() {}

    public static void write(Out out, ClosureResolution resolution) {
        out.symbol(resolution.state());
        out.list(resolution.stretches(), (o, stretch) -> o.text(stretch.wayId()).text(stretch.polyline()));
        out.list(resolution.misses(), (o, miss) -> o.text(miss.field()).text(miss.problem()));
    }

    public static ClosureResolution read(In in) {
        return new ClosureResolution(
                in.symbol(ClosureResolution.State.class),
                in.list(i -> new Stretch(i.text(), i.text())),
                in.list(i -> new ClosureResolution.Miss(i.text(), i.text())));
    }
}
