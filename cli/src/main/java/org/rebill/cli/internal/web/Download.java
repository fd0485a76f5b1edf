package org.rebill.cli.internal.web;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.stream.Stream;

/** The files that a result can be saved as. */
public enum Download {
    REPORT("html", "Report", "To read, print or send", "text/html; charset=utf-8"),
    WORKBOOK(
            "xlsx",
            "Workbook",
            "To check every sum",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    RECORD("json", "Record", "To verify again later", "application/json");

    public final String extension;
    public final String label;
    public final String use;
    private final String type;

    Download(String extension, String label, String use, String type) {
        this.extension = extension;
        this.label = label;
        this.use = use;
        this.type = type;
    }

    static Download of(String extension) {
        return Stream.of(values())
                .filter(each -> each.extension.equals(extension))
                .findFirst()
                .orElseThrow(NotFoundResponse::new);
    }

    void send(Context request, String stem, byte[] content) {
        request.contentType(type)
                .header("Content-Disposition", "attachment; filename=\"" + stem + "." + extension + "\"")
                .result(content);
    }
}
