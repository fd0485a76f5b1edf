package org.rebill.cli.internal.page;

/**
 * An audited bill in a list.
 *
 * @param anchor empty if the page does not show the bill in full
 * @param billed for the tariff's own charges
 */
public record BillRow(
        String anchor,
        String account,
        String period,
        String billed,
        String computed,
        String difference,
        String side,
        String remark) {}
