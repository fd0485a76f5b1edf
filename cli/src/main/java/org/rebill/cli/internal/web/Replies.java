package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.List;

/** Fills a template of {@code src/main/jte/web} with its model. */
final class Replies {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Replies() {}

    static void show(Context request, String template, Object model) {
        StringOutput page = new StringOutput();
        TEMPLATES.render("web/" + template + ".jte", model, page);
        request.contentType("text/html; charset=utf-8").result(page.toString().getBytes(UTF_8));
    }

    static void problem(Context request, String title, List<Message> messages) {
        show(request, "problem", new Message.Titled(title, messages));
    }

    static void failure(Context request, HttpResponseException failure) {
        request.status(failure.getStatus());
        switch (failure.getStatus()) {
            case 403 -> request.contentType("text/plain").result(String.valueOf(failure.getMessage()));
            case 404 ->
                problem(
                        request,
                        "There is no such page",
                        List.of(Message.of("Nothing is at this address.", "Choose a page from the menu above.")));
            case 410 ->
                problem(
                        request,
                        "These files are no longer here",
                        List.of(Message.of(
                                "rebill keeps only the last " + AuditRoutes.MOST_KEPT
                                        + " sets of files, and none once it has stopped.",
                                "Drop the files in again.")));
            default ->
                problem(
                        request,
                        "This cannot be done",
                        List.of(Message.of("The request cannot be read.", "Go back, and try again.")));
        }
    }
}
