/** A program that uses Itinerant over Kafka, as a travel platform would. */
@NullMarked
package io.itinerant.example;

import org.jspecify.annotations.NullMarked;
