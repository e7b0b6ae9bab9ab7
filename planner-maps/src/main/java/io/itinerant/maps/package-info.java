/** Real places, roads and closures: what OpenStreetMap and road authorities publish, as events and routes. */
@NullMarked
package io.itinerant.maps;

import org.jspecify.annotations.NullMarked;
