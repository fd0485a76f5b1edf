package org.rebill.meter.internal.source;

/** Told how far long work has come. */
public interface Progress {
    Progress NONE = (task, done, total) -> {};

    void at(String task, long done, long total);
}
