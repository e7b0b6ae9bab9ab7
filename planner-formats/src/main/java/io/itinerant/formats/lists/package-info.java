/** Turns lists of places and travel times into events. Each becomes a sheet, which is recognised by its header. */
@NullMarked
package io.itinerant.formats.lists;

import org.jspecify.annotations.NullMarked;
