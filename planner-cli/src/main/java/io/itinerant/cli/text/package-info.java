/** Text as people save and read it: decoding files, reporting bad input, and the timetable. */
@NullMarked
package io.itinerant.cli.text;

import org.jspecify.annotations.NullMarked;
