/**
 * A result as a workbook whose amounts are formulas. The way in is {@link org.rebill.cli.internal.workbook.Workbooks}.
 * It knows no billing rule: it restates each line's steps, works the restatement out exactly, and writes a plain value,
 * saying so, wherever that does not give the line's amount. No text of a user or a tariff is ever part of a formula.
 */
@NullMarked
package org.rebill.cli.internal.workbook;

import org.jspecify.annotations.NullMarked;
