package org.rebill.cli.internal.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.Locale;

/** Keeps other sites out. A page on the web can make a browser call loopback, or point a name of its own at it. */
final class Guard {
    static final String POLICY_HEADER = "Content-Security-Policy";

    /** A report is one file, so its styles are inside it. It has no script. */
    static final String REPORT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private static final String POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private Guard() {}

    static void admit(Context request) {
        request.header(POLICY_HEADER, POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                // A client's bills are not to outlive the server in the browser's cache.
                .header("Cache-Control", "no-store");
        int port = request.req().getLocalPort();
        String host = requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String origin = request.header("Origin");
        String site = request.header("Sec-Fetch-Site");
        if (!host.matches("(127\\.0\\.0\\.1|localhost)" + (port == 80 ? "(:80)?" : ":" + port))
                || (origin != null && !origin.equals("http://" + host))
                || (site != null && !site.equals("same-origin") && !site.equals("none")))
            throw new ForbiddenResponse(
                    "rebill answers only its own pages. Type http://127.0.0.1:" + port + "/ in the address bar.\n");
    }
}
