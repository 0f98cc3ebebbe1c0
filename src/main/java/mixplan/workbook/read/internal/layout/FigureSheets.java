package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Finds the sheets that are named after a figure and give it by period. */
final class FigureSheets {
    private final WorkbookFile book;
    private final SheetFinder sheets;
    private final ReadLimits limits;
    private final Notes notes;
    private final List<InputTable> figureSheets = new ArrayList<>();

    FigureSheets(WorkbookFile book, SheetFinder sheets, ReadLimits limits, Notes notes) {
        this.book = book;
        this.sheets = sheets;
        this.limits = limits;
        this.notes = notes;
    }

    /** The table and the calendar are null for a plan without periods. */
    List<InputTable> find(
            @Nullable InputTable main, @Nullable PeriodCalendar calendar, Mentions mentions, Set<String> taken) {
        PeriodList known = calendar == null ? null : calendar.periods();
        for (String name :
                sheets.others().stream().filter(name -> !taken.contains(name)).toList()) {
            if (known != null && PeriodSheets.namesRecentFigure(name, mentions)) {
                notes.warn(new Note(name, null, Text.of("plant.figureOnPeriods")));
            }
            if (!PeriodSheets.namesFigure(name, mentions) || sheets.top(name).height() == 0) {
                continue;
            }
            Optional<InputTable> table = known == null
                    ? Optional.empty()
                    : PeriodSheets.ofFigure(
                            book.sheet(name),
                            cell -> known.find(cell) >= 0
                                    || requireNonNull(calendar).isOutside(cell),
                            limits);
            if (Vocabulary.Word.FORECAST.is(Vocabulary.stem(name))
                    && known != null
                    && !(table.isPresent() && isTheDemand(table.get(), requireNonNull(main), known))) {
                continue;
            }
            if (table.isPresent()) {
                notes.retract(name);
                figureSheets.add(table.get());
            } else if (known != null
                    || Vocabulary.fit(Field.DEMAND, name) != Vocabulary.Fit.NONE
                    || Vocabulary.fit(Field.ORDERS, name) != Vocabulary.Fit.NONE) {
                notes.warn(new Note(
                        name, null, Text.of(known == null ? "plant.figureWithoutPeriods" : "plant.figureShape")));
            }
        }
        return figureSheets;
    }

    /** A forecast is one if it has the plan's periods across, or some of them down, and nothing else gives Demand by period. */
    private boolean isTheDemand(InputTable forecast, InputTable main, PeriodList known) {

        Stream<String> figures = Stream.of(
                        sheets.others().stream().filter(name -> !Vocabulary.Word.FORECAST.is(Vocabulary.stem(name))),
                                figureSheets.stream().map(InputTable::name),
                        main.header().texts().stream(),
                                main.rows().stream()
                                        .map(row -> row.text(main.column(Field.FIGURE)))
                                        .distinct())
                .flatMap(Function.identity());
        long across = PeriodList.columns(forecast).stream()
                .map(column -> known.find(PeriodList.header(forecast, column)))
                .filter(period -> period >= 0)
                .distinct()
                .count();
        boolean down = forecast.rows().stream()
                .flatMap(row -> Stream.ofNullable(row.get(forecast.column(Field.PERIOD))))
                .anyMatch(cell -> known.find(cell) >= 0 || PeriodLength.date(cell) != null);
        return (down || across == known.size())
                && figures.allMatch(figure -> Vocabulary.fit(Field.DEMAND, figure) == Vocabulary.Fit.NONE);
    }
}
