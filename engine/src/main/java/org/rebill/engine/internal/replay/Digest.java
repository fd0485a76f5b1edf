package org.rebill.engine.internal.replay;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;

/** A request, and either what the caller keeps of its bill or the reason why it has none. */
public record Digest<T>(
        Request request, @Nullable T bill, @Nullable Fault problem) {}
