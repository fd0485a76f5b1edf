package org.rebill.cli.internal.page;

/**
 * An audited bill in a list.
 *
 * @param anchor empty if the page does not show the bill in full
 * @param billed for the tariff's own charges
 * @param inFile the amount in the file, if parts of it are set apart, and otherwise empty
 */
public record BillRow(
        String anchor,
        String account,
        String period,
        String billed,
        String inFile,
        String computed,
        String difference,
        String side,
        String remark) {}
