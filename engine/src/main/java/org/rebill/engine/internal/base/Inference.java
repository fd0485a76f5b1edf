package org.rebill.engine.internal.base;

import org.rebill.engine.Citation;

/** Something that a result uses and that no sheet or meter states. The citation holds the reason. */
public record Inference(String what, Citation citation) {}
