package org.rebill.cli.internal.view;

import org.rebill.archive.internal.read.FiledVersion;

/** One version's figures, inputs and terms. */
public record VersionView(FiledVersion filed, Tables tables) implements TabledView {}
