/** The itinerant command: one class for each subcommand, and the flags that they share. */
@NullMarked
package io.itinerant.cli;

import org.jspecify.annotations.NullMarked;
