/** Turns spreadsheets of places and travel times into events. A sheet is recognised by its header. */
@NullMarked
package io.itinerant.formats.csv;

import org.jspecify.annotations.NullMarked;
