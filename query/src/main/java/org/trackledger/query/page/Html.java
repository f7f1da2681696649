package org.trackledger.query.page;

/** A whole page. */
public record Html(String text) {}
