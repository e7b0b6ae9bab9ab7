/** Turns spreadsheets of places and travel times into events. A sheet is recognised by its header. */
@NullMarked
package io.itinerant.cli.csv;

import org.jspecify.annotations.NullMarked;
