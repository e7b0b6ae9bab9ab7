/** The HTTP server of a running service. */
@NullMarked
package io.itinerant.cli.http;

import org.jspecify.annotations.NullMarked;
