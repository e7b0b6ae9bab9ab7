/** The HTTP server of a running service: health, metrics, the API and the files of the console. */
@NullMarked
package io.itinerant.web;

import org.jspecify.annotations.NullMarked;
