package mixplan.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import mixplan.job.internal.Trial;
import mixplan.method.internal.effort.HeadStartFile;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.internal.whatif.Change;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.internal.whatif.TableChanges;

/** Turns changes to one job's tables into a workbook, and that into an ordinary job. */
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
                        return store.accept(draft, named);
                    });
        }
    }

    private static String name(Job base, Language language) {
        return Text.of("whatif.fileName", base.name().replaceFirst("(?i)(?<=.)\\.xl(am|[st][xmb]?)$", ""))
                .in(language);
    }
}
