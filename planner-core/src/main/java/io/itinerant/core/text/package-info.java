/** The rule on others' text that the readers of every module share. */
@NullMarked
package io.itinerant.core.text;

import org.jspecify.annotations.NullMarked;
