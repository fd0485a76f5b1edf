package org.rebill.benchmarks;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The same 15-minute reads as three systems write them, and how DuckDB is best asked to read each. */
enum ReadsLayout {
    PLAIN("account,start,kwh", "{account},{time},{kwh}", "uuuu-MM-dd'T'HH:mm:ssxxx", "\n", ReadsLayout.FROM_ISO_TIMES),
    QUOTED(
            "\"meter_id\",\"timestamp\",\"usage_kwh\"",
            "\"{account}\",\"{time}\",\"{kwh}\"",
            "uuuu-MM-dd'T'HH:mm:ssxxx",
            "\r\n",
            ReadsLayout.FROM_ISO_TIMES),
    EXPORT(
            "Date,Time,Meter,Channel,kWh,Status",
            "{time},{account},Delivered,{kwh},A",
            "MM/dd/uuuu,HH:mm",
            "\r\n",
            ReadsLayout.FROM_LOCAL_TIMES);

    /** The month is taken from the text, since converting each time to the local zone takes DuckDB twice as long. */
    private static final String FROM_ISO_TIMES = """
            SELECT account, substr(start, 6, 2) AS month, epoch_ms(start::TIMESTAMPTZ) // 3600000 - 7 AS hour, kwh
            FROM read_csv(?, header = true, auto_detect = false, new_line = 'NEWLINE',
                          columns = {account: 'VARCHAR', start: 'VARCHAR', kwh: 'DECIMAL(12,3)'})
            """;

    /** The year's changes of clock are written in, which spares DuckDB a time zone. */
    private static final String FROM_LOCAL_TIMES = """
            SELECT account, month(day) AS month, kwh,
                   epoch_ms(day + time) // 3600000
                     - (day + time BETWEEN '2005-04-03 03:00' AND '2005-10-30 01:59')::INTEGER AS hour
            FROM read_csv(?, header = true, auto_detect = false, new_line = 'NEWLINE', dateformat = '%m/%d/%Y',
                          columns = {day: 'DATE', time: 'TIME', account: 'VARCHAR', channel: 'VARCHAR',
                                     kwh: 'DECIMAL(12,3)', status: 'VARCHAR'})
            """;

    final String header;
    private final String row;
    final DateTimeFormatter times;

    /** Gives each read's account, month, kWh and hour of standard time since 1970. */
    final String query;

    ReadsLayout(String header, String row, String times, String newline, String query) {
        this.header = header + newline;
        this.row = row + newline;
        this.times = DateTimeFormatter.ofPattern(times, Locale.ROOT);
        this.query = query.replace("NEWLINE", newline.replace("\r", "\\r").replace("\n", "\\n"));
    }

    String row(String account, String time, BigDecimal kwh) {
        return row.replace("{account}", account).replace("{time}", time).replace("{kwh}", kwh.toPlainString());
    }
}
