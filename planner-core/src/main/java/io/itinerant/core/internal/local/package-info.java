/** The local search inside the colony: ruin part of a tour, recreate it, and accept the result by annealing. Its loops allocate nothing. */
@NullMarked
package io.itinerant.core.internal.local;

import org.jspecify.annotations.NullMarked;
