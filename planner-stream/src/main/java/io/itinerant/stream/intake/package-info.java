/** The stateless stage that decodes the input topics and sorts their records by region. */
@NullMarked
package io.itinerant.stream.intake;

import org.jspecify.annotations.NullMarked;
