package mixplan.workbook.write.internal.template;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Goal;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;

/** The template of a Solver model with two goals: a joiner's week. */
public final class SolverExample {
    private static final double[] PLAN = {20, 25, 14};

    /** The rows under the plan: figures for each product, and a limit on their total or NaN. */
    private static final List<Line> LINES = List.of(
            new Line("profit", List.of(12.0, 30.0, 85.0), Double.NaN),
            new Line("offcuts", List.of(0.5, 1.5, 7.0), Double.NaN),
            new Line("timber", List.of(3.0, 7.0, 24.0), 900),
            new Line("hours", List.of(1.0, 2.0, 4.5), 200));

    private record Line(String key, List<Double> figures, double limit) {
        double total() {
            return IntStream.range(0, PLAN.length)
                    .mapToDouble(j -> PLAN[j] * figures.get(j))
                    .sum();
        }
    }

    private SolverExample() {}

    /** Leaves the stream open. */
    public static void write(Language language, OutputStream out) throws IOException {
        String model = Text.of("cells.example.sheet").in(language);
        List<OutputSheet> sheets = List.of(
                new OutputSheet(model, OutputSheet.Role.REPORT, Palette.NAVY, SolverExample::model),
                new OutputSheet(
                        InputSheet.CRITERIA.title().in(language),
                        OutputSheet.Role.INPUT,
                        Palette.BLUE,
                        grid -> criteria(grid, model)));
        Map<String, String> entries = ModelFile.entries(
                Goal.MAX,
                "@$E$6",
                "@$B$5:$D$5",
                List.of(
                        List.of("@$E$8:$E$9", "1", "@$F$8:$F$9"),
                        List.of("@$B$5:$D$5", "3", "@$B$10:$D$10"),
                        List.of("@$B$5:$D$5", "1", "@$B$11:$D$11"),
                        List.of("@$B$5:$D$5", "4", "\"integer\"")));
        ModelFile.write(Text.of("cells.example.title").in(language), sheets, entries, language, out);
    }

    private static void model(SheetCursor grid) {
        grid.paragraph(grid.say("cells.example.title"), Look.TITLE);
        grid.paragraph(grid.say("cells.example.about"), Look.SENTENCE);
        grid.skipRows(1);
        grid.blank(Look.HEADER);
        Stream.of("stools", "chairs", "tables", "total", "limit")
                .forEach(key -> grid.text(grid.say("cells.example." + key), Look.FIGURE_HEADER));
        grid.endRow();
        figures(grid, "units", DoubleStream.of(PLAN).boxed().toList(), Look.EDITABLE)
                .blanksTo(6, Look.FIGURE)
                .endRow();
        for (Line line : LINES) {
            figures(grid, line.key(), line.figures(), Look.FIGURE)
                    .formula(
                            "SUMPRODUCT($B$5:$D$5,B" + grid.row() + ":D" + grid.row() + ")",
                            line.total(),
                            Digits.GENERAL,
                            Look.KEY_FIGURE)
                    .number(
                            Double.isNaN(line.limit()) ? Double.POSITIVE_INFINITY : line.limit(),
                            Digits.GENERAL,
                            Look.FIGURE)
                    .endRow();
        }
        figures(grid, "orders", List.of(10.0, 20.0, 5.0), Look.FIGURE)
                .blanksTo(6, Look.FIGURE)
                .endRow();
        figures(grid, "demand", List.of(60.0, 80.0, 25.0), Look.FIGURE)
                .blanksTo(6, Look.FIGURE)
                .endRow();
    }

    private static SheetCursor figures(SheetCursor grid, String key, List<Double> figures, Look look) {
        grid.text(grid.say("cells.example." + key), Look.TEXT);
        figures.forEach(figure -> grid.number(figure, Digits.GENERAL, look));
        return grid;
    }

    private static void criteria(SheetCursor grid, String model) {
        Stream.of(Field.CRITERION, Field.GOAL, Field.FORMULA, Field.UNIT, Field.WEIGHT, Field.TARGET)
                .forEach(field -> grid.text(grid.say(field.title()), Look.HEADER));
        grid.endRow();
        for (int k = 0; k < 2; k++) {
            String key = "cells.example." + LINES.get(k).key();
            grid.text(grid.say(key + ".name"), Look.INPUT).text(k == 0 ? "max" : "min", Look.INPUT);
            grid.formula(Addresses.on(model) + "E" + (6 + k), LINES.get(k).total(), Digits.GENERAL, Look.INPUT_FIGURE);
            grid.text(grid.say(key + ".unit"), Look.INPUT)
                    .number(k == 0 ? 3 : 1, Look.INPUT_FIGURE)
                    .endRow();
        }
    }
}
