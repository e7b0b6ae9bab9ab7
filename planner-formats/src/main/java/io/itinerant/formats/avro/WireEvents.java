package io.itinerant.formats.avro;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.TripRequest;
import io.itinerant.schemas.ClosureEvent;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.PlaceEvent;
import io.itinerant.schemas.ProgressEvent;
import io.itinerant.schemas.RegionEvent;
import io.itinerant.schemas.TripEvent;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** Turns input records into events and back. A removal has no record: it is a tombstone, see {@link Keys#removal}. */
public final class WireEvents {
    private WireEvents() {}

    public static Schema schemaOf(Event.Type type) {
        return switch (type) {
            case REGION -> RegionEvent.getClassSchema();
            case PLACE -> PlaceEvent.getClassSchema();
            case LINK -> LinkEvent.getClassSchema();
            case CLOSURE -> ClosureEvent.getClassSchema();
            case TRIP -> TripEvent.getClassSchema();
            case PROGRESS -> ProgressEvent.getClassSchema();
        };
    }

    public static Class<? extends SpecificRecord> classOf(Event.Type type) {
        return switch (type) {
            case REGION -> RegionEvent.class;
            case PLACE -> PlaceEvent.class;
            case LINK -> LinkEvent.class;
            case CLOSURE -> ClosureEvent.class;
            case TRIP -> TripEvent.class;
            case PROGRESS -> ProgressEvent.class;
        };
    }

    /**
     * The event that a record stands for, with every default filled in.
     *
     * @throws InvalidFieldException if a value makes no sense
     */
    public static Event toDomain(SpecificRecord wire) {
        if (wire instanceof RegionEvent region) {
            return WireGraph.toDomain(region);
        } else if (wire instanceof PlaceEvent place) {
            return WireGraph.toDomain(place);
        } else if (wire instanceof LinkEvent link) {
            return WireGraph.toDomain(link);
        } else if (wire instanceof ClosureEvent closure) {
            return WireGraph.toDomain(closure);
        } else if (wire instanceof TripEvent trip) {
            return WireTrips.toDomain(trip);
        } else if (wire instanceof ProgressEvent progress) {
            return WireTrips.toDomain(progress);
        }
        throw new IllegalArgumentException(wire.getSchema().getFullName() + " is no event");
    }

    /** The record of any event but a removal. */
    public static SpecificRecord toWire(Event event) {
        if (event instanceof Region region) {
            return WireGraph.toWire(region);
        } else if (event instanceof Place place) {
            return WireGraph.toWire(place);
        } else if (event instanceof Link link) {
            return WireGraph.toWire(link);
        } else if (event instanceof Closure closure) {
            return WireGraph.toWire(closure);
        } else if (event instanceof TripRequest trip) {
            return WireTrips.toWire(trip);
        } else if (event instanceof Progress progress) {
            return WireTrips.toWire(progress);
        }
        throw new IllegalArgumentException("A removal is sent as a tombstone, and has no record");
    }
}
