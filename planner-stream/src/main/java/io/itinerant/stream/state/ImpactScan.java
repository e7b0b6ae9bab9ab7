package io.itinerant.stream.state;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Event;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import java.time.Instant;

/**
 * A change of the graph that has not yet been held against every trip that it may concern.
 *
 * @param version the graph's version once the change was accepted
 * @param at the trip time then
 */
public record ImpactScan(GraphChange change, long version, Instant at) {
    public static void write(Out out, ImpactScan scan) {
        GraphChange change = scan.change;
        out.symbol(change.type()).text(change.id());
        out.optional(change.before(), EventCodec::write).optional(change.after(), EventCodec::write);
        out.number(scan.version).instant(scan.at);
    }

    public static ImpactScan read(In in) {
        GraphChange change = new GraphChange(
                in.symbol(Event.Type.class), in.text(), in.optional(EventCodec::read), in.optional(EventCodec::read));
        return new ImpactScan(change, in.number(), in.instant());
    }
}
