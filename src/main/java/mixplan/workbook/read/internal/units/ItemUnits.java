package mixplan.workbook.read.internal.units;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.plant.internal.ColumnFigures;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.Ranges;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Role;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/**
 * Brings the quantities of each product or resource to one unit, and to one period. That unit is the one in its Unit cell, or else the first that a header names.
 */
public final class ItemUnits {
    private static final Set<Kind> QUANTITIES = Set.of(Kind.AMOUNT, Kind.CAP, Kind.SIGNED);

    private final InputTable table;
    private final PeriodFigures figures;
    private final Conversions conversions;
    private final Map<String, Unit> parsed = new HashMap<>();
    private final Unit[] units;
    private final BitSet chosen = new BitSet();

    /** The lengths of time that figures are given for, where nothing says how long the plan is. */
    private final Map<Span, Note> rates = new EnumMap<>(Span.class);

    public ItemUnits(InputTable table, PeriodFigures figures, Conversions conversions) {
        this.table = table;
        this.figures = figures;
        this.conversions = conversions;
        units = table.rows().stream()
                .map(row -> parsed.computeIfAbsent(CellReader.unit(table, row), text -> Unit.of(text, true)))
                .toArray(Unit[]::new);
    }

    /** @param isLevel by item, whether what uses it is itself given per some time, so that its limit is no flow */
    public void convert(IntPredicate isLevel) {
        Features.columns()
                .filter(spec ->
                        spec.ofResources() == (table.kind() == InputSheet.RESOURCES) && table.column(spec.field()) >= 0)
                .forEach(spec -> {
                    if (spec.kind() == Kind.PERIODS) {
                        conversions.toPeriods(table, spec.field());
                    } else if (QUANTITIES.contains(spec.kind())) {
                        convert(spec, table.column(spec.field()), isLevel);
                    }
                });
        for (int item = 0; item < units.length; item++) {
            Span rate = units[item].rate();
            if (rate != null && !isLevel.test(item) && conversions.knowsLength()) {
                table.rows()
                        .get(item)
                        .set(table.column(Field.UNIT), units[item].own().isEmpty() ? null : units[item].own());
            }
        }
    }

    /** Warns where the two tables give figures for different lengths of time, and nothing says which the plan is for. */
    public void compareRates(@Nullable ItemUnits other) {
        Map<Span, Note> all = new EnumMap<>(rates);
        Optional.ofNullable(other).ifPresent(each -> each.rates.forEach(all::putIfAbsent));
        all.values().stream()
                .skip(1)
                .findFirst()
                .ifPresent(at -> conversions.warn(
                        this,
                        new Note(
                                at.sheet(),
                                at.cell(),
                                Text.of(
                                        "plant.twoRates",
                                        all.keySet().stream().map(Span::title).toList()))));
    }

    void markChosen(int item) {
        chosen.set(item);
    }

    boolean isChosen(int item) {
        return chosen.get(item);
    }

    InputTable table() {
        return table;
    }

    /** The unit that all of the item's figures are in, without any "per". */
    public Unit of(int item) {
        return units[item].above();
    }

    /** The same; an item that has none takes this one. */
    Unit of(int item, Unit written) {
        if (!units[item].isTelling() && written.isTelling()) {
            units[item] = new Unit(written.own(), units[item].per(), written.inCell());
        }
        return of(item);
    }

    private void convert(ColumnSpec spec, int column, IntPredicate isLevel) {
        Unit headed = table.isTyped(column) ? Unit.ofField(table.title(column)) : Unit.NONE;
        Set<String> after = new HashSet<>();
        boolean changed = false;
        for (int item = 0; item < units.length; item++) {
            if (table.rows().get(item).get(column) != null || figures.find(table, item, column) != null) {
                changed |= new Figures(spec, item, column, spec.is(ColumnSpec.Trait.FLOW) && !isLevel.test(item))
                        .convert(headed);
                after.add(of(item).own());
            }
        }
        // A column that only Periods has is headed as its first row there was, and would lend that unit to the others.
        if (changed || (!table.isTyped(column) && after.size() > 1)) {
            table.retitle(
                    column,
                    Conversions.retitled(
                            Conversions.stem(table, column),
                            after.size() == 1 && table.column(Field.UNIT) < 0
                                    ? after.iterator().next()
                                    : "",
                            ""));
        }
    }

    /** One item's figure in one column: the usual one, and those by period. */
    private final class Figures {
        private final ColumnSpec spec;
        private final int item;
        private final int column;
        private final boolean flows;
        private final InputRow row;

        Figures(ColumnSpec spec, int item, int column, boolean flows) {
            this.spec = spec;
            this.item = item;
            this.column = column;
            this.flows = flows;
            row = table.rows().get(item);
        }

        boolean convert(Unit headed) {
            Unit usual = new Unit(
                    headed.own(),
                    headed.isPerTime() || !units[item].isPerTime() ? headed.per() : units[item].per(),
                    false);
            ColumnFigures.ByPeriod series = figures.find(table, item, column);
            boolean changed = series != null && convertByPeriod(series, usual);
            if (row.get(column) == null) {
                return changed;
            }
            Function<Text, Note> place = text -> headed.equals(usual)
                    ? table.headerNote(column, text)
                    : table.note(row, table.column(Field.UNIT), text);
            BigDecimal factor = factor(usual, text -> table.note(row, column, text));
            double[] shares = shares(usual, place);
            if (shares.length == 0) {
                return (factor.compareTo(BigDecimal.ONE) != 0
                                && conversions.convert(table, row, column, figure -> Conversions.times(figure, factor)))
                        || changed;
            }
            conversions.convert(table, row, column, figure -> spread(Conversions.times(figure, factor), shares));
            return true;
        }

        /** A figure that is typed for one period is for that period, unless it says otherwise itself. */
        private boolean convertByPeriod(ColumnFigures.ByPeriod series, Unit usual) {
            Unit own = parsed.computeIfAbsent(figures.unit(table, item, column), text -> Unit.of(text, true));
            Unit written = new Unit(own.own().isEmpty() ? usual.own() : own.own(), own.per(), false);
            Function<Text, Note> place = text -> Stream.of(series.sources())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(table.source(row))
                    .note(Field.VALUE, text);
            Span rate = usual.rate();
            if (flows
                    && rate != null
                    && own.rate() == null
                    && conversions
                            .lengthFor(rate, place)
                            .filter(length -> length.span() != rate)
                            .isPresent()) {
                conversions.warn(
                        List.of(table, column),
                        place.apply(Text.of("plant.forItsPeriod", spec.field().title(), rate.title())));
            }
            BigDecimal factor = factor(written, place);
            double[] shares = shares(written, place);
            for (int t = 0; t < series.values().length; t++) {
                Double figure = series.values()[t];
                if (figure != null) {
                    series.values()[t] = Conversions.times(figure, factor) * (shares.length == 0 ? 1 : shares[t]);
                }
            }
            if (shares.length > 0) {
                roundOrders(series);
            }
            return shares.length > 0 || factor.compareTo(BigDecimal.ONE) != 0;
        }

        private BigDecimal factor(Unit written, Function<Text, Note> place) {
            Unit from = new Unit(written.own(), "", false);
            Unit to = of(item, from);
            Conversions.Meeting meeting = conversions.meet(from, to);
            if (meeting.doubtful() && !conversions.hasSpokenOf(table, column)) {
                conversions.warn(List.of(table, column), place.apply(Conversions.differ(from, to)));
            } else if (meeting.converts()) {
                conversions.tell(table, column, from, to, meeting.factor());
                chosen.set(item, isChosen(item) || !to.inCell());
            }
            return meeting.factor();
        }

        /** By period, what a figure for another length of time is multiplied by; empty where it is taken as it stands. */
        private double[] shares(Unit written, Function<Text, Note> place) {
            if (written.per().isEmpty() || !flows) {
                return new double[0];
            }
            Span rate = written.rate();
            if (Word.COUNTED.isIn(written.per()) && spec.field() == Field.AVAILABLE) {
                conversions.warn(List.of(table, column), place.apply(Text.of("plant.perCounted", written.shown())));
            } else if (rate == null && written.isPerTime() && (conversions.hasPeriods() || conversions.knowsLength())) {
                conversions.warn(List.of(table, column), place.apply(Text.of("plant.perOtherTime", written.shown())));
            }
            PeriodLength length =
                    rate == null ? null : conversions.lengthFor(rate, place).orElse(null);
            if (rate == null || length == null) {
                if (rate != null && !conversions.hasPeriods()) {
                    rates.computeIfAbsent(rate, key -> place.apply(key.title()));
                }
                return new double[0];
            }
            return shares(written, rate, length, place);
        }

        private double[] shares(Unit written, Span rate, PeriodLength length, Function<Text, Note> place) {
            boolean working = rate == Span.DAY && Word.WORKING.isIn(written.per());
            double[] shares = IntStream.range(0, figures.periods().size())
                    .mapToDouble(t ->
                            (working ? length.inWorkingDays(t) : length.in(rate, t)) / UnitText.count(written.per()))
                    .toArray();
            if (rate != Span.DAY && conversions.isOneWorkingWeek()) {
                conversions.warn(List.of(table, column), place.apply(Text.of("plant.sevenDays")));
            }
            if (DoubleStream.of(shares).anyMatch(share -> share != 1)) {
                conversions.tell(
                        table,
                        column,
                        Text.of(
                                "asread.converted.rate",
                                rate.title(),
                                length.title(),
                                Ranges.of(DoubleStream.of(shares)
                                        .map(share -> Math.rint(1e4 * share) / 1e4)
                                        .summaryStatistics())));
            }
            return shares;
        }

        /** Gives the usual figure for one period. Where the periods come to different ones, each gets its own. */
        private double spread(double figure, double[] shares) {
            boolean even = DoubleStream.of(shares).allMatch(share -> share == shares[0]);
            if (figures.hasPeriods() && figure > 0 && (!even || (isCountedOut() && figure * shares[0] % 1 != 0))) {
                ColumnFigures.ByPeriod series = figures.series(table, item, column);

                for (int t = 0; t < shares.length; t++) {
                    if (series.values()[t] == null) {
                        series.values()[t] = figure * shares[t];
                        series.sources()[t] = table.cell(row, column);
                    }
                }
                roundOrders(series);
            }
            return isCountedOut() ? Math.rint(figure * shares[0]) : figure * shares[0];
        }

        /** Whether it is all that is sold of a whole product, which must then be a whole number in each period. */
        private boolean isCountedOut() {
            Field other = spec.field() == Field.ORDERS ? Field.DEMAND : Field.ORDERS;
            return spec.restricts(Role.SOLD)
                    && !Word.NO.is(row.text(table.column(Field.WHOLE)))
                    && row.get(table.column(other)) == null
                    && figures.find(table, item, table.column(other)) == null;
        }

        /** Rounds the running total, so that no fraction is lost. */
        private void roundOrders(ColumnFigures.ByPeriod series) {
            double owed = 0;
            for (int t = 0; t < series.values().length && isCountedOut(); t++) {
                Double figure = series.values()[t];
                if (figure != null && Double.isFinite(figure)) {
                    double whole = Math.max(0, Math.rint(owed + figure));
                    owed += figure - whole;
                    series.values()[t] = whole;
                }
            }
        }
    }
}
