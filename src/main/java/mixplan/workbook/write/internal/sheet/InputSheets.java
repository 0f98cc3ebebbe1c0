package mixplan.workbook.write.internal.sheet;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.TableFields;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Input tables as sheets to type in: headers in row 1, with hints and drop-downs. Templates and results share them. */
public final class InputSheets {
    /** The sheet row of a table's first data row. */
    public static final int FIRST_ROW = 2;

    /** Drop-downs reach this far below the last row. */
    private static final int SPARE_ROWS = 1000;

    /** General shows longer numbers, such as bar codes, with an exponent. */
    private static final double LONG_NUMBER = 1e11;

    private final Map<InputSheet, Table> tables;
    private final boolean newPeriod;

    public InputSheets(Map<InputSheet, Table> tables, Language language) {
        this(tables, language, false);
    }

    /** @param newPeriod whether the last period is marked as one to fill in */
    public InputSheets(Map<InputSheet, Table> tables, Language language, boolean newPeriod) {
        this.newPeriod = newPeriod;
        this.tables = new EnumMap<>(tables);
        this.tables.put(InputSheet.SETTINGS, withVersion(tables.get(InputSheet.SETTINGS), language));
    }

    public List<OutputSheet> sheets() {
        return tables.entrySet().stream()
                .map(entry -> new OutputSheet(
                        entry.getValue().name(),
                        OutputSheet.Role.INPUT,
                        Palette.CREAM,
                        grid -> fill(grid, entry.getKey(), entry.getValue())))
                .toList();
    }

    private static Table withVersion(@Nullable Table given, Language language) {
        Table table = given != null
                ? given
                : new Table(
                        InputSheet.SETTINGS.title().in(language),
                        Stream.of(Field.SETTING, Field.VALUE)
                                .map(field -> new Table.Column(field.title().in(language), field))
                                .toList(),
                        List.of());
        if (table.rows().stream().anyMatch(row -> setting(table, row) == Setting.FORMAT_VERSION)) {
            return table;
        }
        @Nullable Object[] mark = new Object[table.columns().size()];
        mark[table.columnOf(Field.SETTING)] = Setting.FORMAT_VERSION.title().in(language);
        mark[table.columnOf(Field.VALUE)] = (double) Setting.CURRENT_FORMAT;
        List<@Nullable Object[]> rows = new ArrayList<>(table.rows());
        rows.add(mark);
        return new Table(table.name(), table.columns(), rows);
    }

    /** The reader gives each setting its own title, however it was typed. */
    private static @Nullable Setting setting(Table settings, @Nullable Object[] row) {
        Object name = row[settings.columnOf(Field.SETTING)];
        for (Setting setting : Setting.values()) {
            for (Language language : Language.values()) {
                if (setting.title().in(language).equals(name)) {
                    return setting;
                }
            }
        }
        return null;
    }

    private void fill(SheetCursor grid, InputSheet sheet, Table table) {
        int columns = table.columns().size();
        boolean[] shares = new boolean[columns];
        for (int c = 0; c < columns; c++) {
            Field field = table.columns().get(c).field();
            shares[c] = TableFields.isShare(field);
            grid.text(table.columns().get(c).header(), holdsFigures(table, c) ? Look.FIGURE_HEADER : Look.HEADER);
        }
        grid.endRow();
        for (@Nullable Object[] row : table.rows()) {
            boolean gap = sheet == InputSheet.SETTINGS && setting(table, row) == Setting.GAP;
            for (int c = 0; c < columns; c++) {
                if (sheet == InputSheet.SETTINGS && c == table.columnOf(Field.VALUE)) {
                    cell(grid, row[c], gap, Look.INPUT_FIGURE);
                } else if (newPeriod && sheet == InputSheet.PERIODS && c == columns - 1) {
                    cell(grid, row[c], false, Look.EDITABLE);
                } else {
                    cell(grid, row[c], shares[c], row[c] instanceof String ? Look.INPUT : Look.INPUT_FIGURE);
                }
            }
            grid.endRow();
        }
        grid.page(page -> {
            page.keepHeader(1);
            hints(grid, page, sheet, table);
        });
    }

    private static boolean holdsFigures(Table table, int column) {
        Field field = table.columns().get(column).field();
        if (field == null) {
            return table.rows().isEmpty() || !(table.rows().get(0)[column] instanceof String);
        }
        return TableFields.holdsFigures(field);
    }

    private static void cell(SheetCursor grid, @Nullable Object value, boolean share, Look look) {
        if (value instanceof Double number) {
            boolean code = Math.abs(number) >= LONG_NUMBER && Digits.of(number) == Digits.WHOLE;
            grid.number(number, share ? Digits.percent(number) : code ? Digits.CODE : Digits.GENERAL, look);
        } else if (value instanceof String text) {
            grid.text(text, look);
        } else if (value instanceof Boolean truth) {
            grid.truth(truth, look);
        } else if (value instanceof LocalDateTime time) {
            boolean day = time.toLocalTime().equals(LocalTime.MIDNIGHT);
            grid.number(DateUtil.getExcelDate(time), day ? Digits.DATE : Digits.TIME, look);
        } else if (value instanceof Duration span) {
            double days = (double) span.toMillis() / Duration.ofDays(1).toMillis();
            grid.number(days, Digits.duration(span), look);
        } else if (share) {
            grid.blank(Digits.PERCENT, look);
        } else if (look == Look.EDITABLE) {
            grid.blank(look);
        } else {
            grid.pass();
        }
    }

    private void hints(SheetCursor grid, PageSetup page, InputSheet sheet, Table table) {
        for (int c = 0; c < table.columns().size(); c++) {
            Field field = table.columns().get(c).field();
            if (field != null) {
                page.hints.add(new PageSetup.Hint(
                        Addresses.at(c, 1),
                        grid.say(field.title()),
                        grid.say(
                                sheet.isOfCycle() && (field == Field.PRODUCT || field == Field.PRIORITY)
                                        ? "hint.line." + field
                                        : "hint." + field),
                        ""));
                String choices = choices(grid, sheet, field);
                if (!choices.isEmpty()) {
                    String cells = Addresses.down(c, FIRST_ROW, reach(table)).replace("$", "");
                    page.hints.add(new PageSetup.Hint(cells, "", "", choices));
                }
            } else if (sheet == InputSheet.PRODUCTS) {
                page.hints.add(
                        new PageSetup.Hint(Addresses.at(c, 1), grid.say("hint.ownTitle"), grid.say("hint.own"), ""));
            }
        }
        for (int r = 0; sheet == InputSheet.SETTINGS && r < table.rows().size(); r++) {
            Setting setting = setting(table, table.rows().get(r));
            if (setting != null) {
                page.hints.add(new PageSetup.Hint(
                        Addresses.at(table.columnOf(Field.VALUE), FIRST_ROW + r),
                        grid.say(setting.title()),
                        grid.say("hint.setting." + setting),
                        choices(setting)));
            }
        }
    }

    private String choices(SheetCursor grid, InputSheet sheet, Field field) {
        if (Features.holds(field, ColumnSpec.Kind.YES_OR_NO)) {
            return choices(grid, sheet, Field.WHOLE);
        }
        if (field == Field.WHOLE || field == Field.GOAL || field == Field.SIGN || field == Field.SOURCE) {
            return Addresses.quoted(grid.say("hint.choices." + field));
        }
        Table names = tables.get(field == Field.PRODUCT ? InputSheet.PRODUCTS : InputSheet.RESOURCES);
        return (sheet == InputSheet.USAGE || sheet.isOfCycle())
                        && (field == Field.PRODUCT || field == Field.RESOURCE)
                        && names != null
                ? Addresses.on(names.name()) + Addresses.down(names.columnOf(field), FIRST_ROW, reach(names))
                : "";
    }

    private static String choices(Setting setting) {
        return switch (setting) {
            case METHOD -> "\"paper,exact\"";
            case DEVIATION_BASE -> "\"best,range\"";
            case SOLVER -> "\"auto,lp_solve,highs,or-tools\"";
            case CURVE_POINTS -> "\"0,5,11,21,all\"";
            case PERIOD_LENGTH -> "\"day,week,month,quarter\"";
            case ORDERS_FIRST -> "\"yes,no\"";
            case SAFETY_STOCK -> "\"target,limit\"";
            case LANGUAGE -> "\"en,ru\"";
            default -> "";
        };
    }

    private static int reach(Table table) {
        int lastRow = SpreadsheetVersion.EXCEL2007.getMaxRows();
        return Math.min(table.rows().size() + SPARE_ROWS, lastRow - 1);
    }
}
