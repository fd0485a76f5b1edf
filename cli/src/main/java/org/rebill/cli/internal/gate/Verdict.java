package org.rebill.cli.internal.gate;

import java.util.List;

/** A gate command's report, line by line, and whether it found something. */
public record Verdict(List<String> lines, boolean failed) {}
