/** What the commands print for people: timetables, charts, progress and rejections. */
@NullMarked
package io.itinerant.cli.terminal;

import org.jspecify.annotations.NullMarked;
