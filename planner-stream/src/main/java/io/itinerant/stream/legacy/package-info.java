/**
 * Reads what release 1.0.0 stored. It calls the constructors that the records had then, so a new field needs no edit
 * here.
 */
@NullMarked
package io.itinerant.stream.legacy;

import org.jspecify.annotations.NullMarked;
