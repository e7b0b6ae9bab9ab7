openapi: 3.1.0
info:
  title: Itinerant
  version: 1.0.0
  description: >-
    Post events, read regions and trips, and follow revisions. The JSON has the field names of the Avro schemas, which
    docs/events.md describes in full. Percent-encode each id as one path segment.
security:
  - {}
  - bearer: []
  - queryToken: []
tags:
  - name: stable
    description: >-
      From release to release these routes, their parameters and their JSON only grow. Pass over fields and enum values
      that you do not know. The wording of a detail, and the content of a cursor, may change.
  - name: console
    description: These serve the console of the same version, and may change or go in any release.
paths:
  /api/events:
    post:
      operationId: postEvents
      tags: [stable]
      summary: Put events onto the Kafka topics. A fault in any of them means that none is sent.
      security:
        - {}
        - bearer: []
      parameters:
        - name: wait
          in: query
          description: Seconds to wait for the itinerary of the one trip in the body.
          schema: { type: integer, minimum: 0, maximum: 60, default: 0 }
      requestBody:
        required: true
        description: At most 4 MiB.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/Event"
                - type: array
                  items: { $ref: "#/components/schemas/Event" }
          application/x-ndjson:
            schema: { type: string }
      responses:
        "200":
          description: The itinerary that answers the trip.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Itinerary" }
        "202":
          description: The broker has the events.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions:
    get:
      operationId: listRegions
      tags: [stable]
      summary: Every region.
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RegionList" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}:
    get:
      operationId: getRegion
      tags: [stable]
      summary: A region, with its number of places and their bounds.
      parameters:
        - $ref: "#/components/parameters/region"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Region" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/places:
    get:
      operationId: listPlaces
      tags: [stable]
      summary: Search places, in the order of their ids.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/kind"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PlacePage" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/places/{id}:
    get:
      operationId: getPlace
      tags: [stable]
      summary: A place.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Place" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/roads:
    get:
      operationId: listRoads
      tags: [console]
      summary: The region's own roads, to draw.
      parameters:
        - $ref: "#/components/parameters/region"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RoadList" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/closures:
    get:
      operationId: listClosures
      tags: [stable]
      summary: The closures that have not been lifted or run out.
      parameters:
        - $ref: "#/components/parameters/region"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ClosureList" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips:
    get:
      operationId: listTrips
      tags: [stable]
      summary: The trips that have not been cancelled, in the order of their ids.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TripPage" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}:
    get:
      operationId: getTrip
      tags: [stable]
      summary: The newest request of a trip.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Trip" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/itinerary:
    get:
      operationId: getItinerary
      tags: [stable]
      summary: The newest itinerary.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Itinerary" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/itinerary.ics:
    get:
      operationId: getCalendar
      tags: [stable]
      summary: The newest itinerary as iCalendar.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            text/calendar: {}
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/itinerary.geojson:
    get:
      operationId: getGeoJson
      tags: [stable]
      summary: The newest itinerary as GeoJSON.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/geo+json: {}
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/itinerary.gpx:
    get:
      operationId: getGpx
      tags: [stable]
      summary: The newest itinerary as GPX.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/gpx+xml: {}
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/revisions:
    get:
      operationId: listRevisions
      tags: [stable]
      summary: Up to 20 recent revisions, oldest first.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RevisionList" }
        default: { $ref: "#/components/responses/Problem" }
  /api/regions/{region}/trips/{id}/stream:
    get:
      operationId: followRevisions
      tags: [stable]
      summary: Events named revision, with its number as id and the itinerary as data.
      parameters:
        - $ref: "#/components/parameters/region"
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/lastEventId"
      responses:
        "200":
          description: Found.
          content:
            text/event-stream: {}
        default: { $ref: "#/components/responses/Problem" }
  /api/console:
    get:
      operationId: getConsole
      tags: [console]
      summary: The console's base map, and the service's time.
      responses:
        "200":
          description: Found.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Console" }
        default: { $ref: "#/components/responses/Problem" }
  /api/openapi.yaml:
    get:
      operationId: getOpenApi
      tags: [stable]
      summary: This file.
      responses:
        "200":
          description: Found.
          content:
            application/yaml: {}
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    queryToken: { type: apiKey, in: query, name: token }
  parameters:
    region: { name: region, in: path, required: true, schema: { type: string } }
    id: { name: id, in: path, required: true, schema: { type: string } }
    q:
      name: q
      in: query
      description: Words that must all be in the id, name, area or categories. Case and accents do not count.
      schema: { type: string, maxLength: 200 }
    kind: { name: kind, in: query, schema: { type: string, enum: [ATTRACTION, RESTAURANT, HOTEL, WAYPOINT] } }
    limit: { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 5000, default: 100 } }
    after: { name: after, in: query, description: The next of the page before., schema: { type: string } }
    lastEventId:
      name: Last-Event-ID
      in: header
      description: Start after this revision, and not with the newest.
      schema: { type: integer, minimum: 0 }
  responses:
    Problem:
      description: An RFC 9457 problem document.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Event:
      type: object
      minProperties: 1
      maxProperties: 1
      properties:
        region: { $ref: "#/components/schemas/Region" }
        place: { $ref: "#/components/schemas/Place" }
        link: { $ref: "#/components/schemas/Link" }
        closure: { $ref: "#/components/schemas/Closure" }
        trip: { $ref: "#/components/schemas/Trip" }
        progress: { $ref: "#/components/schemas/Progress" }
        remove: { $ref: "#/components/schemas/Removal" }
    Removal:
      type: object
      required: [type, region, id]
      properties:
        type: { type: string, enum: [place, link, closure, trip] }
        region: { type: string }
        id: { type: string }
    Accepted:
      type: object
      required: [accepted]
      properties:
        accepted: { type: integer }
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        field: { type: string }
        errors: { type: array, items: { $ref: "#/components/schemas/Fault" } }
    Fault:
      type: object
      required: [field, detail]
      properties:
        field: { type: string }
        detail: { type: string }
    RegionList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Region" } }
    RoadList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Road" } }
    ClosureList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Closure" } }
    RevisionList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Itinerary" } }
    PlacePage:
      type: object
      required: [items, total]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Place" } }
        next: { type: string }
        total: { type: integer }
    TripPage:
      type: object
      required: [items, total]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/TripSummary" } }
        next: { type: string }
        total: { type: integer }
    TripSummary:
      type: object
      required: [request]
      properties:
        request: { $ref: "#/components/schemas/Trip" }
        status: { type: string }
        revision: { type: integer }
    Road:
      type: object
      required: [polyline]
      properties:
        linkId: { type: string }
        polyline: { type: string }
    Bounds:
      type: object
      readOnly: true
      required: [south, west, north, east]
      properties:
        south: { type: number }
        west: { type: number }
        north: { type: number }
        east: { type: number }
    Console:
      type: object
      required: [tiles, attribution, now]
      properties:
        tiles: { type: [string, "null"] }
        attribution: { type: string }
        now: { type: string, format: date-time }
    TravelSource:
      type: string
      enum: [LINKS, ROADS, STRAIGHT_LINE]
    Region:
      type: object
      required: [id, timeZone]
      properties:
        id: { type: string }
        timeZone: { type: string }
        name: { type: string }
        country: { type: string }
        currency: { type: string }
        defaultHours: { type: string }
        travel: { $ref: "#/components/schemas/TravelSource" }
        places: { type: integer, readOnly: true }
        bounds: { $ref: "#/components/schemas/Bounds" }
    PlaceKind:
      type: string
      enum: [ATTRACTION, RESTAURANT, HOTEL, WAYPOINT]
    LatLon:
      type: object
      required: [lat, lon]
      properties:
        lat: { type: number }
        lon: { type: number }
    Place:
      type: object
      required: [region, id, kind]
      properties:
        region: { type: string }
        id: { type: string }
        kind: { $ref: "#/components/schemas/PlaceKind" }
        name: { type: string }
        location: { $ref: "#/components/schemas/LatLon" }
        area: { type: string }
        categories: { type: array, items: { type: string } }
        popularity: { type: number }
        cost: { type: number }
        visitMinutes: { type: integer }
        waitMinutes: { type: integer }
        openingHours: { type: string }
        mealOnSite: { type: boolean }
    Link:
      type: object
      required: [region, from, to, seconds]
      properties:
        region: { type: string }
        from: { type: string }
        to: { type: string }
        seconds: { type: integer }
        id: { type: string }
        meters: { type: number }
        bothWays: { type: boolean }
    Closure:
      type: object
      required: [region, id]
      properties:
        region: { type: string }
        id: { type: string }
        from: { type: string, format: date-time }
        until: { type: string, format: date-time }
        reason: { type: string }
        placeIds: { type: array, items: { type: string } }
        linkIds: { type: array, items: { type: string } }
        osmWayIds: { type: array, items: { type: integer } }
        line: { type: array, items: { $ref: "#/components/schemas/LatLon" } }
        bothWays: { type: boolean }
        polygon: { type: array, items: { $ref: "#/components/schemas/LatLon" } }
    Position:
      type: object
      properties:
        placeId: { type: string }
        location: { $ref: "#/components/schemas/LatLon" }
    ModeOfTravel:
      type: string
      enum: [CAR, BIKE, FOOT]
    Wish:
      type: object
      required: [placeId]
      properties:
        placeId: { type: string }
        value: { type: number }
    Booking:
      type: object
      required: [placeId, at]
      properties:
        placeId: { type: string }
        at: { type: string, format: date-time }
        nights: { type: integer }
    Meal:
      type: object
      required: [name, from, to, minutes]
      properties:
        name: { type: string }
        from: { type: string }
        to: { type: string }
        minutes: { type: integer }
    Night:
      type: object
      properties:
        arriveBy: { type: string }
        restMinutes: { type: integer }
        leaveFrom: { type: string }
    Day:
      type: object
      required: [date]
      properties:
        date: { type: string, format: date }
        leaveFrom: { type: string }
        arriveBy: { type: string }
    Weights:
      type: object
      properties:
        perMinute: { type: number }
        perKilometre: { type: number }
        hotelChange: { type: number }
        repeatMeal: { type: number }
        backToBack: { type: number }
        change: { type: number }
        attractionInterest: { type: number }
        attractionPopularity: { type: number }
        attractionCost: { type: number }
        restaurantInterest: { type: number }
        restaurantPopularity: { type: number }
        restaurantCost: { type: number }
        restaurantWait: { type: number }
        hotelInterest: { type: number }
        hotelPopularity: { type: number }
        hotelCost: { type: number }
    SearchPreset:
      type: string
      enum: [TUNED, PAPER]
    Search:
      type: object
      properties:
        preset: { $ref: "#/components/schemas/SearchPreset" }
        seed: { type: integer }
        millis: { type: integer }
        generations: { type: integer }
    Trip:
      type: object
      required: [region, id, origin, startAt, endBy]
      properties:
        region: { type: string }
        id: { type: string }
        origin: { $ref: "#/components/schemas/Position" }
        startAt: { type: string, format: date-time }
        endBy: { type: string, format: date-time }
        destination: { $ref: "#/components/schemas/Position" }
        requestId: { type: string }
        mode: { $ref: "#/components/schemas/ModeOfTravel" }
        mustVisit: { type: array, items: { type: string } }
        wishes: { type: array, items: { $ref: "#/components/schemas/Wish" } }
        suggest: { type: boolean }
        interests: { type: array, items: { type: string } }
        visitLimits: { type: object, additionalProperties: { type: integer } }
        bookings: { type: array, items: { $ref: "#/components/schemas/Booking" } }
        meals: { type: array, items: { $ref: "#/components/schemas/Meal" } }
        night: { $ref: "#/components/schemas/Night" }
        days: { type: array, items: { $ref: "#/components/schemas/Day" } }
        budget: { type: number }
        maxVisitsPerDay: { type: integer }
        maxTravelMinutesPerDay: { type: integer }
        weights: { $ref: "#/components/schemas/Weights" }
        search: { $ref: "#/components/schemas/Search" }
    Progress:
      type: object
      required: [region, tripId, at, position]
      properties:
        region: { type: string }
        tripId: { type: string }
        at: { type: string, format: date-time }
        position: { $ref: "#/components/schemas/Position" }
        visited: { type: array, items: { type: string } }
        declined: { type: array, items: { type: string } }
    ItineraryStatus:
      type: string
      enum: [COMPLETE, PARTIAL, INFEASIBLE, CANCELLED]
    CauseType:
      type: string
      enum: [REQUEST, PROGRESS, CLOSURE, REOPENING, PLACE, LINK, REGION]
    Cause:
      type: object
      required: [type, id]
      properties:
        type: { $ref: "#/components/schemas/CauseType" }
        id: { type: string }
        detail: { type: string }
    StopKind:
      type: string
      enum: [ORIGIN, ATTRACTION, RESTAURANT, HOTEL, POSITION, DESTINATION]
    Leg:
      type: object
      required: [seconds]
      properties:
        seconds: { type: integer }
        meters: { type: integer }
        linkIds: { type: array, items: { type: string } }
        polyline: { type: string }
    Stop:
      type: object
      required: [kind, arriveAt, startAt, endAt, departAt]
      properties:
        kind: { $ref: "#/components/schemas/StopKind" }
        placeId: { type: string }
        name: { type: string }
        location: { $ref: "#/components/schemas/LatLon" }
        meal: { type: string }
        arriveAt: { type: string, format: date-time }
        startAt: { type: string, format: date-time }
        endAt: { type: string, format: date-time }
        departAt: { type: string, format: date-time }
        hoursAssumed: { type: boolean }
        leg: { $ref: "#/components/schemas/Leg" }
    SkipReason:
      type: string
      enum: [UNKNOWN_PLACE, DECLINED, CLOSED, UNREACHABLE, OVER_BUDGET, NO_TIME, NOT_WORTH_IT]
    Skipped:
      type: object
      required: [placeId, reason]
      properties:
        placeId: { type: string }
        reason: { $ref: "#/components/schemas/SkipReason" }
        detail: { type: string }
    WarningCode:
      type: string
      enum: [MEAL_MISSED, NO_HOTEL, LATE_ARRIVAL, SHORT_REST, BOOKING_MISSED, OVER_BUDGET, UNKNOWN_REGION, UNKNOWN_PLACE, UNREACHABLE, NO_TIME, PLANNING_FAILED]
    Warning:
      type: object
      required: [code]
      properties:
        code: { $ref: "#/components/schemas/WarningCode" }
        date: { type: string, format: date }
        meal: { type: string }
        placeId: { type: string }
        detail: { type: string }
    ChangeType:
      type: string
      enum: [ADDED, REMOVED, MOVED, RETIMED, REROUTED]
    Change:
      type: object
      required: [type]
      properties:
        type: { $ref: "#/components/schemas/ChangeType" }
        placeId: { type: string }
        detail: { type: string }
    Totals:
      type: object
      properties:
        travelSeconds: { type: integer }
        meters: { type: integer }
        cost: { type: number }
        satisfaction: { type: number }
        fitness: { type: number }
    Itinerary:
      type: object
      required: [region, tripId, revision, plannedAt, timeZone, status, totals]
      properties:
        region: { type: string }
        tripId: { type: string }
        requestId: { type: string }
        revision: { type: integer }
        plannedAt: { type: string, format: date-time }
        timeZone: { type: string }
        status: { $ref: "#/components/schemas/ItineraryStatus" }
        causes: { type: array, items: { $ref: "#/components/schemas/Cause" } }
        stops: { type: array, items: { $ref: "#/components/schemas/Stop" } }
        skipped: { type: array, items: { $ref: "#/components/schemas/Skipped" } }
        warnings: { type: array, items: { $ref: "#/components/schemas/Warning" } }
        changes: { type: array, items: { $ref: "#/components/schemas/Change" } }
        totals: { $ref: "#/components/schemas/Totals" }
