package org.rebill.meter.internal.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Heading;

/** The common headings of the columns of monthly files that are no quantity. Where several fit, the earlier pattern wins. */
final class FieldNames {
    private static final String OF_SERVICE =
            "(service|svc|bill|billing|billingperiod|billperiod|serviceperiod|period|date|usage|read|reading|meterread|cycle|consumption)?";
    private static final String WHEN = "(date|dt|day|time|datetime)?";
    private static final String NUMBER = "(id|no|num|number|nbr|code)";

    static final Map<Role, List<String>> PATTERNS = new EnumMap<>(Map.ofEntries(
            Map.entry(
                    Role.ACCOUNT,
                    List.of(
                            "(customer|service|billing|utility|contract)?(account|acct)" + NUMBER
                                    + "?|(no|numero)?(de)?compte",
                            "customer" + NUMBER,
                            "(no|numero)?(de)?contrat")),
            Map.entry(
                    Role.METER,
                    List.of(
                            "meter(" + NUMBER + "|serial" + NUMBER + "?)?|serial(number)?|(no|numero)?(de|du)?compteur",
                            ".*meterid",
                            "metername|esiid|nmi|mpan")),
            Map.entry(Role.TARIFF, List.of("tariff(id|name|code)?|(rate)?schedule|rate(code|plan|name)")),
            Map.entry(
                    Role.FROM,
                    List.of(
                            "(effective|" + OF_SERVICE + ")(from|start|begin|beginning)" + WHEN
                                    + "|effective(date)?|firstday|(start|beginning)of(service|billing)?(period)?|(date|periode)?(de|du)?debut(de|dela)?(periode|facturation)?|du",
                            "(previous|prior|prev|start|from|last)(meter)?read(ing)?date|date(de|du|dela)?(releve|lecture)precedente?")),
            Map.entry(
                    Role.TO,
                    List.of(
                            OF_SERVICE + "(to|end|ending|through|thru)" + WHEN
                                    + "|lastday|endof(service|billing)?(period)?|(date|periode)?(de)?fin(de|dela)?(periode|facturation)?|au",
                            "(current|present|end|to)?(meter)?read(ing)?date|date(of)?read(ing)?|readon|date(de|du|dela)?(releve|lecture)")),
            Map.entry(
                    Role.PERIOD,
                    List.of(
                            "(service|bill|billing|usage)?(period|cycle)|(service|billing|bill)dates|daterange|periode(de(facturation|consommation))?")),
            Map.entry(
                    Role.BILL_DATE,
                    List.of(
                            "(bill|billing|billed|invoice|statement)(date|dt)|date(billed|ofbill)|billedon|date(de|dela)?(facture|facturation)")),
            Map.entry(Role.DATE, List.of("date|day|timestamp|datetime")),
            Map.entry(
                    Role.DAYS,
                    List.of(
                            "(billing|bill|service|billed|numberof|noof|of|no|num|nbr|total)?days(billed|ofservice|in(bill|billing)?(period|cycle)?)?|(nombre|nb)?(de)?jours?")),
            Map.entry(Role.YEAR, List.of("year|annee")),
            Map.entry(Role.MONTH, List.of("(billing|bill|usage|service)?month(year)?|yearmonth|mois")),
            Map.entry(
                    Role.MULTIPLIER,
                    List.of(
                            ".*multipli(er|cateur).*|(meter|billing|kwh)?(mult|constant)|meterfactor|(ct|ctpt)?ratio",
                            "factor|facteur")),
            Map.entry(Role.DIALS, List.of("dials|digits")),
            Map.entry(Role.VOID, List.of("(is)?void(ed)?"))));

    /** For the whole of an electric bill, and not one of its lines. */
    static final List<String> BILLED = List.of(
            "billed",
            "(total|current)?(electric|electricity|elec)(total|bill|billed|invoice|current)?(charges?|costs?|amount|total|bill|billed)(billed|due)?|(montant|cout)(facture)?(de|d)?l?electricite",
            "(total)?(amountbilled|billedamount|billamount|billtotal)|total(bill|billed|charges)|(total)?(current|new)charges",
            "(total|bill|invoice)(costs?|amount|amt)|invoicetotal|(montant|cout)(total|facture|delafacture)",
            "(usage)?costs?|amount|charges?|total|bill|montant|cout",
            "current(bill|amount)(amount|due)?|charges(for)?this(period|month|bill)|fraiscourants",
            "(total)?(amount)?due",
            "(total)?balancedue|(total|amount)(topay|payable)|(montant|total)(du|apayer)");

    private FieldNames() {}

    /** Without a currency or a form of date that ends it. */
    static String key(String heading) {
        return Heading.key(heading).replaceFirst("(?<=.)(usd|cad|dollars|yyyymmdd|mmddyyyy|ddmmyyyy)$", "");
    }

    /** The role that a heading suggests, whatever the others are. */
    static @Nullable Role of(String heading) {
        if (heading.contains("$")) return null;
        String key = key(heading);
        for (Map.Entry<Role, List<String>> role : PATTERNS.entrySet()) {
            if (role.getValue().stream().anyMatch(pattern -> matches(key, pattern))) return role.getKey();
        }
        return null;
    }

    static boolean matches(String key, String pattern) {
        return Heading.says(key, "^(" + pattern + ")$");
    }
}
