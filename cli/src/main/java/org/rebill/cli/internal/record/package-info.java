/**
 * Compares a saved JSON record with the same command's result today.
 *
 * <p>A difference of substance fails the record, and one of wording is remarked on. {@code BillKeys}, {@code AuditKeys}
 * and {@code TableKeys} state which each key of format 1 is. A record must have every key stated there that today's
 * result has. A key that they do not state is only remarked on, so adding one to the output fails no older record.
 *
 * <p>The release that a record names decides nothing: builds between releases share a number, and whoever edits a
 * record can edit that too.
 */
@NullMarked
package org.rebill.cli.internal.record;

import org.jspecify.annotations.NullMarked;
