package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.ClaimItems;
import org.rebill.engine.internal.audit.Statement;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.claim.ClaimTerms;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "audit", description = "Replay usage that has a billed column, and say why each amount differs.")
final class AuditCommand implements Callable<Integer> {
    private final Terminal terminal;

    /** A run of this size prices nothing twice. */
    long billsKept = MemoryWatch.roomForBills();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Usage, with a billed column.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "The largest difference that still matches. Default: 0.")
    String tolerance = "0";

    @Option(names = "--client", paramLabel = "NAME", description = "For whom the report or workbook is made.")
    String client = "";

    @Option(
            names = "--report-date",
            paramLabel = "DATE",
            description = "The date to print on it. Default: the claim's.")
    @Nullable
    LocalDate reportDate;

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    @Mixin
    ClaimFlags claim = new ClaimFlags();

    @Mixin
    ViewOptions view = new ViewOptions();

    AuditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Exact allowed = Exact.parse(tolerance.replaceAll("[\\p{Sc}&&[^\u00a2]]", ""));
        if (allowed == null || allowed.signum() < 0) throw badTolerance();
        view.reads(Stream.concat(flags.inputFiles(files), claim.files()));
        Catalog catalog = view.catalog();
        Intake intake = flags.intake(terminal);
        intake.overrides().auditing = true;
        ClaimTerms terms = claim.terms(intake);
        intake.overrides().claiming = terms != null;
        Workload workload = flags.read(files, catalog, intake);
        if (!Currency.DOLLARS.isWhole(allowed)
                && workload.requests().stream()
                        .noneMatch(request -> request.currency().isWhole(allowed))) throw badTolerance();
        // An audit tries the utility's other schedules, so the factors may be theirs.
        if (flags.billing.factors != null)
            workload.requests().stream()
                    .flatMap(request -> Stream.ofNullable(request.schedule()))
                    .distinct()
                    .forEach(catalog::siblings);
        Auditor auditor = new Auditor(
                flags.billing.options(catalog, intake),
                allowed,
                catalog::siblings,
                request -> Statement.of(workload.billed(request), request.currency()));
        Auditor.Report report = auditor.audit(
                workload.requests(),
                // The local page shows any bill at any time.
                terminal.capture() != null ? Long.MAX_VALUE : billsKept,
                done -> terminal.progress()
                        .at("Auditing", done, workload.requests().size()));
        terminal.listNotes(intake);
        view.fileNotes = intake.notes();
        view.print(
                terminal,
                new AuditView(report, terms == null ? null : Claim.of(ClaimItems.of(report), terms), catalog::siblings),
                client,
                reportDate != null || terms == null ? reportDate : terms.date());
        if (terminal.listRefusals(report.bills().stream()
                .filter(bill -> bill.problem() != null)
                .map(bill -> new Outcome(bill.request(), null, bill.problem()))
                .toList())) return Rebill.NOT_DONE;
        return report.bills().stream().anyMatch(AuditedBill::differs) ? Rebill.FOUND : Rebill.DONE;
    }

    private RefusalException badTolerance() {
        return Reason.BAD_INPUT.refusal(
                "The tolerance " + tolerance + " is not an amount", "Give it as a bill would show it, as 0.05");
    }
}
