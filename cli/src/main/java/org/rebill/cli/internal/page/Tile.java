package org.rebill.cli.internal.page;

/** A headline figure, with a few words under it. */
public record Tile(String name, String figure, String style, String remark) {}
