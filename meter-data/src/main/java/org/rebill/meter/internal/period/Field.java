package org.rebill.meter.internal.period;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Heading;

/** The columns of monthly files that are not inputs, and the common names of those that are. */
enum Field {
    ACCOUNT("(customer|service|billing)?(account|acct)(id|no|num|number|nbr)?|customer(id|no|number)"),
    TARIFF("tariff(id|name|code)?|(rate)?schedule|rate(code|plan|name)"),
    FROM(
            "(service|bill|billing|billingperiod|billperiod|serviceperiod|period|date|usage|read|effective)?(from|start|begin|beginning)(date)?|(previous|prior|prev|start|from)read(ing)?date|effective(date)?|firstday"),
    TO(
            "(service|bill|billing|billingperiod|billperiod|serviceperiod|period|date|usage|read)?(to|end|ending|through|thru)(date)?|(current|present|end|to|meter)?read(ing)?date|dateread|lastday"),
    PERIOD("(service|bill|billing|usage)?period|servicedates"),
    DATE("date"),
    DAYS("(billing|service|billed|numberof|noof)?days(billed|ofservice)?"),
    KWH(
            "(total|billed|metered|delivered|import|electric|electricity)*(usage|use|energy|consumption)?(in)?[km]?wh(used|usage|billed|delivered|consumed|consumption|total)?|(total|electric|electricity)?(usage|consumption|energy)(quantity)?"),
    KWH_EXPORTED("(export|exported|received)(energy)?kwh|kwh(export|exported|received)"),
    KW("(metered|actual|peak|max|maximum)*(demand)?[km]w(demand|peak)?"),
    UNIT("(usage)?units?|uom|unitofmeasure"),
    BILLED("billed|(total)?(amountbilled|billedamount|billamount|billtotal)|total(bill|billed|charges)|currentcharges"),
    ESTIMATED(
            "estimated|estimate|estimation|est|ae|ea|read(ing)?type|readcode|flag|estimatedactual|actualestimated|actualorestimated"),
    READING("(current|present|end|ending|new|meter|dial|register|kwh)*(read|reading)(kwh)?|dial|register"),
    PREVIOUS("(previous|prior|prev|start|starting|beginning|old|last)(meter)?(read|reading)(kwh)?"),
    MULTIPLIER(".*multiplier.*|(meter|billing|kwh)?(mult|constant)|meterfactor|(ct|ctpt)?ratio"),
    DIALS("dials|digits"),
    METER("meter(id|no|num|number|serial)?|serial(number)?"),
    EVENT("event|meterchange|notes?|remarks?|comments?"),
    KW_READING("(kw|demand)(read|reading)"),
    YEAR("year"),
    MONTH("(billing|bill)?month");

    private final Pattern names;

    Field(String names) {
        this.names = Pattern.compile(names);
    }

    static @Nullable Field of(String heading) {
        String key = Heading.key(heading).replaceFirst("(?<=.)(usd|dollars|yyyymmdd|mmddyyyy|ddmmyyyy)$", "");
        for (Field field : values()) {
            if (field.names.matcher(key).matches()) return field;
        }
        return null;
    }
}
