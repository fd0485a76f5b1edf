/**
 * Turns what the user names into plain files of text: it unpacks archives, and rewrites workbooks, web pages and
 * record formats as CSV. {@link org.rebill.meter.internal.source.Unpacker} is the way in, and
 * {@link org.rebill.meter.internal.source.Intake} carries a run's options, notes and ledger. It gives no column a role.
 */
package org.rebill.meter.internal.source;
