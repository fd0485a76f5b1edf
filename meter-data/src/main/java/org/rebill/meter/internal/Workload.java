package org.rebill.meter.internal;

import java.util.List;
import org.rebill.engine.internal.bill.Request;

/** The periods to bill, and what the user should know about how the files were read. */
public record Workload(List<Request> requests, List<String> notes) {}
