package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A doubt about a bill's quantities. */
public record Flag(String code, String text, @Nullable BigDecimal stake) {}
