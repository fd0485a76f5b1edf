/**
 * Compares two archives figure by figure. {@link org.rebill.archive.internal.diff.ArchiveDiff} is the way in.
 */
package org.rebill.archive.internal.diff;
