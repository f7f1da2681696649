package org.trackledger.query.reading;

/** A question whose answer is an {@code R}. Its fields are its filters. */
public interface Query<R> {}
