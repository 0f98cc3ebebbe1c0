package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Settings;
import mixplan.problem.Settings.DeviationBase;
import mixplan.problem.Settings.Method;
import mixplan.problem.Settings.Solver;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Language;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.CellReader.Figure;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** Reads the Settings table. Its rows go on under their own titles, with times in seconds and the gap as a fraction. */
public final class SettingsReader {
    private static final int MOST_CURVE_POINTS = 10_000;
    private static final double LONGEST_TIME = 7 * 24 * 3600;

    /** A bare number from here up may have been meant in per cent. */
    private static final double DOUBTFUL_GAP = 0.01;

    private static final Pattern TIME = Pattern.compile("([\\d ,.]+)(\\p{L}+)\\.?");

    private final InputTable sheet;
    private final CellReader values;
    private final Mentions mentions;
    private final Map<String, Formula.Named> constants = new LinkedHashMap<>();
    private final int name;
    private final int value;
    private final Map<Setting, InputRow> rows = new EnumMap<>(Setting.class);
    private final IdentityHashMap<InputRow, Setting> known = new IdentityHashMap<>();

    SettingsReader(InputTable sheet, Mentions mentions, CellReader values) {
        this.mentions = mentions;
        this.sheet = sheet;
        this.values = values;
        name = sheet.nameColumn();
        value = sheet.column(Field.VALUE);
    }

    Settings read(Language ofSheets) {
        sheet.rows().forEach(row -> enter(row, ofSheets));
        Settings defaults = Settings.defaults(ofSheets);
        Settings settings = new Settings(
                choice(Setting.METHOD, Method.values(), defaults.method(), "paper, exact"),
                choice(Setting.DEVIATION_BASE, DeviationBase.values(), defaults.deviationBase(), "best, range"),
                read(Setting.TIME_LIMIT, this::seconds, defaults.timeLimit()),
                read(Setting.GAP, this::gap, defaults.gap()),
                choice(Setting.SOLVER, Solver.values(), defaults.solver(), "auto, lp_solve, highs, or-tools"),
                read(Setting.CURVE_POINTS, this::curvePoints, defaults.curvePoints()),
                choice(Setting.LANGUAGE, Language.values(), ofSheets, "en, ru"));
        read(Setting.FORMAT_VERSION, this::version, 1.0);
        checkOfPeriods();
        known.forEach((row, setting) -> {
            InputRow first = rows.get(setting);
            row.set(name, setting.title().in(ofSheets));
            row.set(value, first == null ? null : first.get(value));
        });
        return settings;
    }

    private void enter(InputRow row, Language language) {
        String typed = values.text(sheet, row, name);
        if (typed == null) {
            return;
        }
        Optional<Setting> match = Stream.of(Setting.values())
                .filter(setting -> Vocabulary.fits(setting, typed))
                .filter(setting -> !isOwnNumber(setting, typed, row))
                .findFirst();
        boolean given = row.get(value) != null && !NumberText.isDash(row.text(value));
        match.ifPresent(setting -> known.put(row, setting));
        if (!given) {
            return;
        }
        if (typed.isEmpty()) {
            values.notes().fault(sheet.note(row, name, "read.noName", sheet.title(name)));
        } else if (match.isEmpty() && mentions.inFormula(typed) && !isWords(row)) {
            constant(row, typed);
        } else if (match.isEmpty()) {
            unknown(row, typed, language);
        } else {
            InputRow first = rows.putIfAbsent(match.get(), row);
            if (first != null && !Names.key(first.text(value)).equals(Names.key(row.text(value)))) {
                values.notes()
                        .fault(sheet.note(
                                row, name, "read.duplicate", Names.brief(typed), sheet.address(first.index(), name)));
            }
        }
    }

    /** A number under a name that takes words, or that a formula uses, is a constant of the user's own. */
    private boolean isOwnNumber(Setting setting, String typed, InputRow row) {
        return setting.isOfPeriods()
                && NumberText.parse(row.text(value)) != null
                && (setting == Setting.PERIOD_LENGTH || setting == Setting.SAFETY_STOCK || mentions.inFormula(typed));
    }

    /** Their values have been taken already. */
    private void checkOfPeriods() {
        check(Setting.PERIOD_LENGTH, cell -> Span.of(Cells.text(cell)) != null);
        check(Setting.FIRST_DAY, cell -> PeriodLength.date(cell) != null);
        check(Setting.NUMBER_OF_PERIODS, cell -> Cells.text(cell).matches("[1-9]\\d{0,8}"));
        check(Setting.FROZEN_PERIODS, cell -> Cells.text(cell).matches("\\d{1,9}"));
        check(Setting.ORDERS_FIRST, cell -> Word.YES.is(Cells.text(cell)) || Word.NO.is(Cells.text(cell)));
        check(Setting.SAFETY_STOCK, cell -> Word.TARGET.is(Cells.text(cell)) || Word.LIMIT.is(Cells.text(cell)));
    }

    private void check(Setting setting, Predicate<Object> suits) {
        InputRow row = rows.get(setting);
        if (row != null && !suits.test(requireNonNull(row.get(value)))) {
            values.refuse(sheet, row, value, "read.notChoice", Text.of("hint.choices." + setting));
        }
    }

    private boolean isWords(InputRow row) {
        return row.get(value) instanceof String text && text.chars().noneMatch(Character::isDigit);
    }

    private void constant(InputRow row, String typed) {
        double number = values.number(sheet, row, value, 0);
        Formula.Named first = constants.putIfAbsent(
                Names.key(typed),
                new Formula.Named(typed, sheet.rows().indexOf(row), Double.isNaN(number) ? 1 : number));
        if (first != null && first.value() != number) {
            values.notes()
                    .fault(sheet.note(
                            row,
                            name,
                            "read.duplicate",
                            Names.brief(typed),
                            sheet.address(sheet.rows().get(first.row()).index(), name)));
        }
    }

    /** The other names with a number that a formula mentions, by their key. */
    Map<String, Formula.Named> constants() {
        return constants;
    }

    /** A name that is also a product's, a resource's, a criterion's or a column's is that in formulas, and no constant. */
    void warnOfUnused(Predicate<Formula.Named> isUsed) {
        constants.values().stream()
                .filter(isUsed.negate())
                .forEach(constant -> values.notes()
                        .warn(sheet.note(
                                sheet.rows().get(constant.row()),
                                name,
                                "plant.hiddenConstant",
                                Names.brief(constant.name()))));
    }

    private void unknown(InputRow row, String typed, Language language) {
        List<Text> titles = Stream.of(Setting.values()).map(Setting::title).toList();
        for (Setting setting : List.of(Setting.PERIOD_LENGTH, Setting.SAFETY_STOCK)) {
            if (Vocabulary.fits(setting, typed)) {
                values.warn(sheet, row, value, "read.notChoice", Text.of("hint.choices." + setting));
                return;
            }
        }
        Optional<Text> near = Stream.of(Setting.values())
                .filter(setting -> !setting.isOfPeriods())
                .map(Setting::title)
                .filter(title -> Vocabulary.misspells(title, typed) || Vocabulary.mentions(title, typed))
                .findFirst();
        if (near.isPresent()) {
            values.notes()
                    .fault(sheet.note(
                            row,
                            name,
                            "read.misspeltSetting",
                            Names.brief(typed),
                            near.get().in(language)));
        } else {
            values.notes().warn(sheet.note(row, name, "read.unknownSetting", Names.brief(typed), titles));
        }
    }

    private <T> T read(Setting setting, Function<InputRow, T> reader, T otherwise) {
        InputRow row = rows.get(setting);
        return row == null ? otherwise : reader.apply(row);
    }

    private <T extends Enum<T>> T choice(Setting setting, T[] options, T otherwise, String allowed) {
        InputRow row = rows.get(setting);
        String text = row == null ? null : values.text(sheet, row, value);
        if (row == null || text == null) {
            return otherwise;
        }
        for (T option : options) {
            if (Word.valueOf(option.name()).is(text)) {
                return option;
            }
        }
        values.refuse(sheet, row, value, "read.notChoice", allowed);
        return otherwise;
    }

    /** The unit may follow the number or the setting's name. */
    private double seconds(InputRow row) {
        String after = Vocabulary.unit(row.text(name));
        String unit = Names.outline(after.substring(after.lastIndexOf(' ') + 1));
        Matcher time = TIME.matcher(Names.brief(row.text(value)));
        if (row.get(value) instanceof String && time.matches()) {
            unit = time.group(2);
            row.set(value, time.group(1));
        }
        double factor = unit.isEmpty() || Word.SECONDS.is(unit) ? 1 : Word.MINUTES.is(unit) ? 60 : 0;
        Figure figure = values.figure(sheet, row, value);
        double seconds = figure == null || figure.percent() ? 0 : factor * figure.value();
        if (seconds <= 0 || seconds > LONGEST_TIME) {
            values.refuse(sheet, row, value, "read.notSeconds", LONGEST_TIME);
        }
        row.set(value, seconds);
        return seconds;
    }

    private double gap(InputRow row) {
        Figure figure = values.figure(sheet, row, value);
        if (figure == null) {
            return 0;
        }
        boolean inPercent = !figure.percent() && row.text(name).contains("%");
        boolean bare = !figure.percent() && !inPercent;
        double gap = inPercent ? figure.value() / 100 : figure.value();
        if (bare && gap >= 1 && gap < 100) {
            values.refuse(sheet, row, value, "read.bareShare", Cells.plain(gap), Cells.exact(gap / 100));
        } else if (gap < 0 || gap >= 1) {
            values.refuse(sheet, row, value, "read.notGap");
        } else if (bare && gap >= DOUBTFUL_GAP) {
            values.warn(sheet, row, value, "read.takenAsFraction", new Percent(gap), Cells.plain(gap));
        }
        row.set(value, gap);
        return gap;
    }

    private int curvePoints(InputRow row) {
        String text = row.text(value);
        if (Word.ALL.is(text)) {
            return Settings.ALL_POINTS;
        }
        boolean wordy = row.get(value) instanceof String && NumberText.parse(text) == null && !Word.NONE.is(text);
        double points = wordy ? -1 : values.number(sheet, row, value, 0);
        if (!Double.isNaN(points)
                && (points != Math.rint(points) || points < 0 || points == 1 || points > MOST_CURVE_POINTS)) {
            values.refuse(sheet, row, value, "read.notCurvePoints", MOST_CURVE_POINTS);
        }
        row.set(value, points);
        return (int) points;
    }

    private double version(InputRow row) {
        double version = values.number(sheet, row, value, 1);
        if (version < 1) {
            values.refuse(sheet, row, value, "read.notChoice", String.valueOf(Setting.CURRENT_FORMAT));
        }
        return version;
    }
}
