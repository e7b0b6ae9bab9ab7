/** The ant colony system with repeatable nodes of Chen et al. (2023): ants build whole trips by the Watch, and pheromones learn across generations. */
@NullMarked
package io.itinerant.core.internal.colony;

import org.jspecify.annotations.NullMarked;
