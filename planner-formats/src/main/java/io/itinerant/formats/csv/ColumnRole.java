package io.itinerant.formats.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a column can hold, with its names in lower case, without spaces, punctuation or unit. The best comes first. */
enum ColumnRole {
    ID("id placeid nodeid poiid linkid code key 編號"),
    NAME("name placename nodename poiname title place 名稱"),
    KIND("kind nodetype placekind"),
    /** A kind or a category, as its values show. */
    TYPE("type placetype poitype 類型"),
    LAT("lat latitude locationlat locationlatitude y 緯度"),
    LON("lon lng long longitude locationlon locationlng locationlongitude x 經度"),
    LOCATION("location coordinates coords latlon latlng latlong gps"),
    AREA("area county counties district neighbourhood neighborhood city town 縣市"),
    CATEGORIES("categories category tags cuisine 類別"),
    POPULARITY("popularity popular rating score"),
    COST("cost price fee admission entryfee entrancefee ticketprice 費用"),
    VISIT("visit visittime visitduration visitlength suggesttime suggestedtime suggestedduration stay staytime"),
    WAIT("wait waittime waiting waitingtime waitingscore queue queuetime"),
    HOURS("openinghours openhours openingtimes businesshours hours 營業時間 開放時間"),
    MEAL_ON_SITE("mealonsite"),
    FROM("from fromid id1 origin originid source sourceid start startid fromplace fromnode 起點"),
    TO("to toid id2 destination destinationid dest target targetid end endid toplace tonode 終點"),
    TIME("traveltime travel time duration travelduration drivetime drivingtime drive walktime walkingtime walk"),
    DISTANCE("distance ndist dist length traveldistance 距離"),
    BOTH_WAYS("bothways twoway bidirectional"),
    ONE_WAY("oneway");

    private final String names;

    ColumnRole(String names) {
        this.names = names;
    }

    static Optional<ColumnRole> named(String name) {
        return Arrays.stream(values()).filter(role -> role.rank(name) >= 0).findFirst();
    }

    /** Lower for a name that is surer to mean this role; negative for none of its names. */
    int rank(String name) {
        return List.of(names.split(" ")).indexOf(name);
    }

    boolean isNumeric() {
        return switch (this) {
            case LAT, LON, POPULARITY, COST, VISIT, WAIT, TIME, DISTANCE -> true;
            default -> false;
        };
    }
}
