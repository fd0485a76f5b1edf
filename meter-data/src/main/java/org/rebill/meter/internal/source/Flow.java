package org.rebill.meter.internal.source;

/** Which way energy went, as the utility sees it. */
public enum Flow {
    NET,
    RECEIVED,
    DELIVERED
}
