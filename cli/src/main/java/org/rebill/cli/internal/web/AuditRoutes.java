package org.rebill.cli.internal.web;

import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.GoneResponse;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** From dropped files, through their columns, to findings and downloads. */
public final class AuditRoutes {
    public static final int MOST_KEPT = 8;
    private static final int MOST_NOTES = 50;
    private static final List<String> EXAMPLE = List.of("audit-bills.csv", "audit-fuel.csv");

    private final Runner runner;
    private final PrivateFolder folder;

    /** The one that has gone longest unused comes first. */
    private final Map<String, Batch> batches = new LinkedHashMap<>();

    /** A batch, with what its run refused and noted. */
    public record Review(BatchState batch, List<Message> messages, List<List<Message.Piece>> notes, Links links) {}

    AuditRoutes(Runner runner, PrivateFolder folder) {
        this.runner = runner;
        this.folder = folder;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/", request -> Replies.show(request, "start", List.of()));
        routes.post("/audit", this::upload);
        routes.post("/example", this::example);
        routes.get(
                "/audit/{id}",
                request ->
                        Replies.show(request, "columns", review(batch(request).state(), "")));
        routes.post("/audit/{id}", this::update);
        routes.get("/audit/{id}/results", this::results);
        routes.get("/audit/{id}/download/{extension}", this::download);
        routes.post("/audit/{id}/delete", this::delete);
    }

    private void upload(Context request) {
        try {
            List<Batch.Arrival> files = arrivals(request);
            if (files.isEmpty())
                throw Reason.MISSING_INPUT.refusal("No file was chosen", "Choose a spreadsheet or a Green Button file");
            begin(request, files);
        } catch (RefusalException e) {
            Replies.show(request.status(422), "start", runner.messages(e.problems(), Links.NONE));
        }
    }

    private void example(Context request) throws IOException {
        List<Batch.Arrival> files = new ArrayList<>();
        for (String name : EXAMPLE) {
            try (InputStream in = requireNonNull(AuditRoutes.class.getResourceAsStream(LocalPage.RESOURCES + name))) {
                byte[] content = in.readAllBytes();
                files.add(new Batch.Arrival(name, content.length, () -> new ByteArrayInputStream(content)));
            }
        }
        begin(request, files);
    }

    private void begin(Context request, List<Batch.Arrival> files) {
        Batch batch = new Batch(runner, folder.inner());
        Batch oldest = null;
        synchronized (batches) {
            if (batches.size() == MOST_KEPT)
                oldest = batches.remove(batches.keySet().iterator().next());
            batches.put(batch.id, batch);
        }
        if (oldest != null) oldest.delete();
        batch.update(Form.EMPTY, files);
        request.redirect(batch.address(), HttpStatus.SEE_OTHER);
    }

    private Batch batch(Context request) {
        synchronized (batches) {
            Batch batch = batches.remove(request.pathParam("id"));
            if (batch == null) throw new GoneResponse();
            batches.put(batch.id, batch);
            return batch;
        }
    }

    private static List<Batch.Arrival> arrivals(Context request) {
        if (request.req().getContentLengthLong() > (Uploads.MOST_MEGABYTES + 1L) << 20) throw Uploads.tooMuch();
        List<UploadedFile> files;
        try {
            files = request.uploadedFiles("files");
        } catch (Exception e) {
            // The server library throws checked exceptions here that it does not declare.
            throw Reason.BAD_FILE.refusal(
                    "The upload is incomplete, or over " + Uploads.MOST_MEGABYTES + " MB",
                    "Try again, with a zip if the files are large");
        }
        if (files.size() > Uploads.MOST_FILES) throw Uploads.tooMuch();
        // A browser sends an empty part when no file is chosen.
        return files.stream()
                .filter(file -> !file.filename().isEmpty())
                .map(file -> new Batch.Arrival(file.filename(), file.size(), file::content))
                .toList();
    }

    private void update(Context request) {
        Batch batch = batch(request);
        List<Batch.Arrival> files = arrivals(request);
        Form form = Form.of(request.formParamMap());
        BatchState state = batch.update(form, files);
        // A new file's columns are to be seen before its findings.
        boolean onward = form.get("then").equals("results") && files.isEmpty() && state.hasResults();
        request.redirect(batch.address() + (onward ? "/results" : ""), HttpStatus.SEE_OTHER);
    }

    private Review review(BatchState state, String formAddress) {
        Links links = AuditForm.links(formAddress, state.groups());
        return new Review(
                state,
                runner.messages(state.result().refusals(), links),
                state.result().notes().stream().limit(MOST_NOTES).map(links::in).toList(),
                links);
    }

    private void results(Context request) {
        BatchState state = batch(request).state();
        if (!state.hasResults()) {
            request.redirect(state.address(), HttpStatus.SEE_OTHER);
            return;
        }
        Form filter = Form.of(request.queryParamMap());
        Review review = review(state, state.address());
        AuditView audit = state.result().audit();
        if (audit == null) Replies.show(request, "replay", new ReplayedBills(review, filter));
        else Replies.show(request, "findings", Findings.of(review, audit, filter));
    }

    private void download(Context request) throws IOException {
        Download download = Download.of(request.pathParam("extension"));
        Batch batch = batch(request);
        download.send(request, batch.state().isReplay() ? "bills" : "audit", batch.write(download));
    }

    private void delete(Context request) {
        Batch batch = batch(request);
        synchronized (batches) {
            batches.remove(batch.id);
        }
        batch.delete();
        request.redirect("/", HttpStatus.SEE_OTHER);
    }
}
