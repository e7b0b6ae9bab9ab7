/** Text as people save it: decoding files, and reporting bad input safely. */
@NullMarked
package io.itinerant.formats.text;

import org.jspecify.annotations.NullMarked;
