/** Standard error as JSON lines, for a log collector. */
@NullMarked
package io.itinerant.cli.log;

import org.jspecify.annotations.NullMarked;
