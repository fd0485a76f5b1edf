package org.rebill.meter.internal;

import java.nio.file.Path;

/** A file to read, and its name as the user gave it. */
public record InputFile(String name, Path path) {}
