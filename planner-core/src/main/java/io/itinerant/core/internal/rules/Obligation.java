package io.itinerant.core.internal.rules;

/** Something that a plan owes the traveller at a certain time: a meal, a night or a booked visit. */
public interface Obligation {}
