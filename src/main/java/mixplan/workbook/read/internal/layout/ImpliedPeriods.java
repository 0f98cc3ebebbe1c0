package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;

/** The Periods table of a workbook that has no such sheet: from the settings, or else from the dates of a forecast. */
record ImpliedPeriods(WorkbookFile book, SheetFinder sheets, EarlySettings settings, ReadLimits limits, Notes notes) {
    Optional<InputTable> table() {
        return settings.firstDay().isPresent() && settings.count(Setting.NUMBER_OF_PERIODS) > 0
                ? ofSettings()
                : ofForecast();
    }

    private Optional<InputTable> ofSettings() {
        Span span = settings.length();
        int count = settings.count(Setting.NUMBER_OF_PERIODS);
        if (span == null) {
            notes.fault(settings.note(Setting.NUMBER_OF_PERIODS, Text.of("cycle.noLength")));
        }
        if (count > ReadLimits.PERIODS) {
            throw new Unreadable(settings.note(
                    Setting.NUMBER_OF_PERIODS, Text.of("plant.tooManyPeriods", count, ReadLimits.PERIODS)));
        }
        LocalDate first = settings.firstDay().orElseThrow();
        InputTable sheet = requireNonNull(settings.table());
        return Optional.of(table(
                IntStream.range(0, count)
                        .mapToObj(
                                t -> Objects.requireNonNullElse(span, Span.WEEK).after(first, t))
                        .toList(),
                sheet,
                settings.row(Setting.FIRST_DAY).orElseThrow().index(),
                sheet.column(Field.VALUE)));
    }

    private Optional<InputTable> ofForecast() {
        for (String name : sheets.others()) {
            InputTable forecast = Vocabulary.fit(Field.DEMAND, name) == Vocabulary.Fit.NONE
                    ? null
                    : PeriodSheets.ofFigure(book.sheet(name), cell -> PeriodLength.date(cell) != null, limits)
                            .orElse(null);
            List<LocalDate> starts = forecast == null ? List.of() : starts(forecast);
            if (forecast != null && starts.size() > 1) {
                return Optional.of(table(starts, forecast, forecast.header().row(), forecast.nameColumn()));
            }
        }
        return Optional.empty();
    }

    private List<LocalDate> starts(InputTable forecast) {
        List<LocalDate> dates = forecast.column(Field.PERIOD) >= 0
                ? LongForm.dates(forecast)
                : PeriodList.columns(forecast).stream()
                        .map(column -> PeriodLength.date(PeriodList.header(forecast, column)))
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
        PeriodLength spacing = PeriodLength.of(dates);
        Span stated = settings.length();
        List<LocalDate> starts = dates.isEmpty() || stated == null || (spacing != null && spacing.span() == stated)
                ? dates
                : LongForm.starts(dates, stated);
        if (stated == null && spacing == null && dates.size() > 1) {
            return List.of();
        }
        LocalDate first = settings.firstDay().orElse(LocalDate.MIN);
        int count = settings.count(Setting.NUMBER_OF_PERIODS);
        int past = (int)
                starts.stream().skip(1).takeWhile(day -> !day.isAfter(first)).count();
        return starts.stream()
                .skip(past)
                .limit(count > 0 ? count : Long.MAX_VALUE)
                .toList();
    }

    /** All its cells stand at the one that it was made from. */
    private InputTable table(List<LocalDate> starts, InputTable from, int row, int column) {
        Grid.Place place = from.grid().place(row, from.place(column));
        Grid grid = from.grid().rearranged(InputSheet.PERIODS.title().in(sheets.language()), (r, c) -> place);
        grid.put(0, 0, Field.NAME.title().in(sheets.language()));
        grid.put(0, 1, Field.FIGURE.title().in(sheets.language()));
        for (int t = 0; t < starts.size(); t++) {
            grid.put(0, 2 + t, Cells.Dated.of(starts.get(t)));
        }
        return new InputTable(
                InputSheet.PERIODS, grid, Header.at(grid, 0), Map.of(0, Field.NAME, 1, Field.FIGURE), limits);
    }
}
