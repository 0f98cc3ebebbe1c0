package mixplan.workbook.internal.next;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.problem.Criterion;
import mixplan.problem.Formula;
import mixplan.problem.NoResult;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.read.WorkbookReader;
import mixplan.workbook.read.internal.layout.PlanOnSheet;
import mixplan.workbook.write.internal.sheet.InputSheets;

/** Next period's input, as if the first period of a result's recommended plan went to plan. */
public final class NextPeriod {
    private final KeptTables next;
    private final List<Text> done = new ArrayList<>();
    private final List<Text> toCheck = new ArrayList<>();

    private NextPeriod(Input input, Ledger ledger, PlanOnSheet plan) {
        Language language = input.problem().settings().language();
        Carried carried = new Carried(input, ledger, plan, language);
        carried.stock();
        carried.resources();
        Map<InputSheet, Table> tables = new EnumMap<>(input.tables());
        tables.putAll(carried.tables());
        tables.putAll(new OpenLines(input, ledger, plan, language).tables());
        Rolled rolled = new Rolled(tables, ledger.cycle().days(), language);
        tables.putAll(rolled.tables());
        tables.put(InputSheet.PREVIOUS_PLAN, previous(input.problem(), plan, language));
        next = new KeptTables(tables, language);

        String past = plan.periods().get(0);
        done.add(Text.of("cycle.next.stock", past));
        done.add(Text.of(ledger.cycle().booked() ? "cycle.next.lines" : "cycle.next.receipts", past));
        done.add(Text.of("cycle.next.previous"));
        toCheck.add(Text.of("cycle.next.fill", rolled.added()));
        toCheck.add(Text.of("cycle.next.correct", past));
        if (ledger.cycle().frozen() == 0) {
            toCheck.add(Text.of("cycle.next.freeze"));
        }
        if (input.problem().program().balances().stream().anyMatch(balance -> balance.life() != Balance.KEEPS)) {
            toCheck.add(Text.of("cycle.next.fresh"));
        }
        toCheck.addAll(rolled.doubts());
        notePrevious(InputSheet.CRITERIA, input.problem().criteria().stream().map(Criterion::formula), past);
        notePrevious(
                InputSheet.RULES,
                input.problem().rules().stream().flatMap(rule -> Stream.of(rule.left(), rule.right())),
                past);
    }

    private void notePrevious(InputSheet sheet, Stream<Formula> formulas, String past) {
        if (formulas.flatMap(Formula::parts).anyMatch(Formula.Previous.class::isInstance)) {
            toCheck.add(Text.of(
                    "cycle.next.before",
                    requireNonNull(next.tables().get(sheet)).name(),
                    past));
        }
    }

    /** @throws NoResult as {@code INVALID}, where the file is no result of a plan over periods */
    public static NextPeriod of(Path result, Language language) throws NoResult, IOException {
        try {
            PlanOnSheet plan = PlanOnSheet.in(result);
            Input input = WorkbookReader.read(result);
            Ledger ledger = new Ledger(input.problem());
            List<String> periods = ledger.periods().stream().map(Period::name).toList();
            if (!periods.equals(plan.periods())
                    || input.problem().products().stream().anyMatch(product -> plan.made(product.name()).length == 0)) {
                throw new Unreadable("cycle.next.edited");
            }
            return new NextPeriod(input, ledger, plan);
        } catch (Unreadable refusal) {
            NoResult invalid = new NoResult(NoResult.Reason.INVALID, List.of(refusal.note()), language);
            invalid.initCause(refusal);
            throw invalid;
        }
    }

    private static Table previous(Problem problem, PlanOnSheet plan, Language language) {
        int periods = plan.periods().size();
        Map<String, double[]> made = new LinkedHashMap<>();
        for (Product product : periods > 1 ? problem.products() : List.<Product>of()) {
            made.put(product.name(), Arrays.copyOfRange(plan.made(product.name()), 1, periods));
        }
        return PlanOnSheet.asTable(plan.periods().subList(1, periods), made, language);
    }

    /** What the planner has to look at before planning again, in the workbook's language. */
    public List<String> toCheck() {
        return toCheck.stream().map(line -> line.in(next.language())).toList();
    }

    /** Leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        Language language = next.language();
        String title = Text.of("cycle.next.sheet").in(language);
        List<OutputSheet> sheets =
                new ArrayList<>(List.of(new OutputSheet(title, OutputSheet.Role.REPORT, Palette.NAVY, this::guide)));
        sheets.addAll(new InputSheets(next.tables(), language, true).sheets());
        XlsxWriter.write(title, sheets, language, out);
    }

    private void guide(SheetCursor grid) {
        grid.paragraph(grid.say("cycle.next.title"), Look.TITLE);
        grid.heading(grid.say("cycle.next.toCheck"));
        toCheck.forEach(line -> grid.paragraph(grid.say(line), Look.WARNING));
        grid.heading(grid.say("cycle.next.done"));
        done.forEach(line -> grid.paragraph(grid.say(line), Look.SENTENCE));
    }
}
