package mixplan.job;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import mixplan.job.internal.Agenda;
import mixplan.job.internal.Trial;
import mixplan.method.internal.effort.HeadStartFile;
import mixplan.problem.NoResult;
import mixplan.report.internal.cycle.ListKind;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.next.NextPeriod;
import mixplan.workbook.internal.whatif.BadChange;
import mixplan.workbook.internal.whatif.Change;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.internal.whatif.TableChanges;

/** Makes new input workbooks from a job: one with changes, which becomes an ordinary job, and next period's. */
final class Trials {
    /** Tables of more bytes than this are changed one at a time, as the service's own heap holds them meanwhile. */
    private static final long LARGE = 1 << 20;

    private static final Object ONE_AT_A_TIME = new Object();

    private Trials() {}

    static Job submit(Jobs jobs, JobStore store, Job base, List<Change> changes, Language typedIn) throws IOException {
        Path file = base.tables().orElseThrow(() -> new NoSuchFileException(Job.TABLES));
        synchronized (Files.size(file) > LARGE ? ONE_AT_A_TIME : new Object()) {
            KeptTables kept = KeptTables.load(file, true);
            TableChanges changed = new TableChanges(kept, changes, typedIn);
            View.Lead recommended = base.state() == Job.State.DONE ? base.view().lead() : null;
            Trial trial = new Trial(
                    base.id(),
                    changed.made(),
                    recommended == null ? null : recommended.option().plan());
            String name = base.trial().isPresent() ? base.name() : name(base, kept.language());
            return jobs.submit(
                    out -> {
                        changed.tables().writeWorkbook(out);
                        return name;
                    },
                    (draft, named) -> {
                        changed.check(draft.resolve(Job.INPUT));
                        Json.write(draft.resolve(Job.TRIAL), trial);
                        Path headStart = file.resolveSibling(HeadStartFile.NAME);
                        if (Files.exists(headStart)) {
                            Files.copy(headStart, draft.resolve(HeadStartFile.NAME));
                        }
                        if (base.state() == Job.State.DONE && kept.tables().containsKey(InputSheet.ORDERS)) {
                            keepOrders(base, draft.resolve(Job.ORDERS_BEFORE));
                        }
                        return store.accept(draft, named);
                    });
        }
    }

    private static void keepOrders(Job base, Path copy) throws IOException {
        Agenda.Listing orders = base.agenda().list(ListKind.DELIVERIES.key()).orElse(null);
        Disk.write(copy, out -> {
            if (orders != null) {
                Files.copy(base.rows(orders), out);
            }
        });
    }

    private static String name(Job base, Language language) {
        return Text.of("whatif.fileName", base.name().replaceFirst("(?i)(?<=.)\\.xl(am|[st][xmb]?)$", ""))
                .in(language);
    }

    /** Reading a result takes the service's own heap too. */
    static byte[] nextPeriod(Job job, Language language) throws IOException {
        synchronized (Files.size(job.resultWorkbook()) > LARGE / 4 ? ONE_AT_A_TIME : new Object()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                NextPeriod.of(job.resultWorkbook(), language).write(out);
            } catch (NoResult failure) {
                throw new BadChange(failure.problems().get(0).text());
            }
            return out.toByteArray();
        }
    }
}
