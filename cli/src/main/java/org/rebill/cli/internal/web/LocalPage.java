package org.rebill.cli.internal.web;

import static java.util.Objects.requireNonNull;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** The server: its address, its routes, and the folder that goes when it stops. */
public final class LocalPage implements AutoCloseable {
    static final String RESOURCES = "/org/rebill/cli/web/";
    private static final String LOOPBACK = "127.0.0.1";

    private final PrivateFolder folder = PrivateFolder.create();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Javalin server;

    private LocalPage(Commands commands, Transcripts transcripts) {
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.jetty.multipartConfig.cacheDirectory(folder.path().toString());
            config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
            config.jetty.multipartConfig.maxTotalRequestSize(Uploads.MOST_MEGABYTES + 1, SizeUnit.MB);
            route(config.routes, new Runner(commands, folder), transcripts);
        });
    }

    public static LocalPage start(int port, Commands commands, Transcripts transcripts) {
        LocalPage page = new LocalPage(commands, transcripts);
        Runtime.getRuntime().addShutdownHook(new Thread(page::close));
        try {
            page.server.start(LOOPBACK, port);
            return page;
        } catch (JavalinException e) {
            page.close();
            throw Reason.BAD_INPUT.refusal(
                    "Port " + port + " is in use, or is not open to this user",
                    "Give another with --port, or --port 0 for any free one");
        }
    }

    private void route(RoutesConfig routes, Runner runner, Transcripts transcripts) {
        routes.before(Guard::admit);
        asset(routes, "/base.css", "/org/rebill/cli/base.css", "text/css");
        asset(routes, "/report.css", "/org/rebill/cli/report.css", "text/css");
        asset(routes, "/page.css", RESOURCES + "page.css", "text/css");
        asset(routes, "/page.js", RESOURCES + "page.js", "text/javascript");
        asset(routes, "/icon.svg", RESOURCES + "icon.svg", "image/svg+xml");
        new ArchiveRoutes(runner, transcripts).addTo(routes);
        new BillRoutes(runner, transcripts).addTo(routes);
        new AuditRoutes(runner, folder).addTo(routes);
        routes.exception(
                RefusalException.class,
                (e, request) -> Replies.problem(
                        request.status(422), "This cannot be done", runner.messages(e.problems(), Links.NONE)));
        routes.exception(HttpResponseException.class, (e, request) -> Replies.failure(request, e));
        routes.exception(
                Exception.class,
                (e, request) -> Replies.problem(
                        request.status(500),
                        "Something went wrong",
                        runner.messages(
                                List.of(Reason.BAD_INPUT.problem(
                                        "A fault in rebill itself stopped this: " + e,
                                        "Please report it, with the files and what you chose")),
                                Links.NONE)));
    }

    private static void asset(RoutesConfig routes, String address, String resource, String type) {
        routes.get(
                address,
                request -> request.contentType(type + "; charset=utf-8")
                        .result(requireNonNull(LocalPage.class.getResourceAsStream(resource))));
    }

    public String address() {
        return "http://" + LOOPBACK + ":" + server.port() + "/";
    }

    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    @Override
    public synchronized void close() {
        if (stopped.getCount() == 0) return;
        try {
            server.stop();
        } finally {
            folder.close();
            stopped.countDown();
        }
    }
}
