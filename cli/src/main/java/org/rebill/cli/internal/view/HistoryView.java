package org.rebill.cli.internal.view;

import java.util.List;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.internal.tariff.Schedule;

/** A schedule's versions, and what each changed. */
public record HistoryView(Schedule schedule, List<FiledVersion> versions, Tables tables) implements TabledView {}
