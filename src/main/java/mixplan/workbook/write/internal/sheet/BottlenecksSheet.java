package mixplan.workbook.write.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Largest;
import mixplan.method.Sensitivity;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.report.Report;
import mixplan.report.RulePrice;
import mixplan.report.Standing;
import mixplan.report.internal.Departures;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** What holds each criterion back: first all the sentences, then each criterion's limits and products in figures. */
public final class BottlenecksSheet {
    /** A table that would be longer than this keeps only its telling rows. */
    private static final int LONG = 200;

    private static final int PRODUCTS_OF_A_STANDING = 40;

    private final Report report;
    private final Problem problem;
    private final String name;
    private final List<List<String>> sentences;
    private final List<List<Integer>> products;

    public BottlenecksSheet(Report report) {
        this.report = report;
        this.problem = report.problem();
        this.name = Text.of("book.sheet.bottlenecks").in(report.language());
        this.sentences =
                report.result().sensitivity().stream().map(report::bottlenecks).toList();
        this.products =
                report.result().sensitivity().stream().map(this::productsShown).toList();
    }

    public OutputSheet sheet() {
        return new OutputSheet(name, OutputSheet.Role.REPORT, Palette.NAVY, this::fill);
    }

    private List<Integer> productsShown(Sensitivity sensitivity) {
        if (problem.products().size() <= LONG && !report.ledger().hasPeriods()) {
            return IntStream.range(0, problem.program().size())
                    .filter(j -> j < problem.products().size()
                            || problem.program().variable(j).origin().role() == Role.SOLD)
                    .boxed()
                    .toList();
        }
        return Arrays.stream(Standing.values())
                .filter(standing -> standing != Standing.BALANCED)
                .flatMap(standing -> IntStream.of(
                                Largest.of(standing.weights(problem, sensitivity), PRODUCTS_OF_A_STANDING))
                        .boxed())
                .toList();
    }

    private void fill(SheetCursor grid) {
        List<Sensitivity> all = report.result().sensitivity();
        grid.paragraph(name, Look.TITLE);
        grid.paragraph(report.bottlenecksCaveat(), Look.SENTENCE);
        for (int s = 0; s < all.size(); s++) {
            grid.heading(grid.say("book.holdsBack", criterion(all.get(s)).name()));
            grid.paragraphs(sentences.get(s), Look.SENTENCE);
        }
        for (int s = 0; s < all.size(); s++) {
            Criterion criterion = criterion(all.get(s));
            grid.heading(grid.say("book.inFigures", criterion.name(), PlanTable.unitAndGoal(grid, criterion)));
            limits(grid, all.get(s));
            products(grid, all.get(s), products.get(s));
        }
        grid.skipRows(1);
        grid.paragraph(grid.say("book.bottlenecks.note"), Look.ASIDE);
    }

    private void limits(SheetCursor grid, Sensitivity sensitivity) {
        int count = sensitivity.resources().size() + sensitivity.rules().size();
        if (count == 0) {
            return;
        }
        Departures departures = departures(sensitivity);
        header(grid, "book.limitName", "book.used", "book.limit", "book.oneMore", "book.holdsFrom", "book.holdsTo");
        for (int i = 0; i < sensitivity.resources().size(); i++) {
            Limit resource = problem.program().limits().get(i);
            Sensitivity.Limit limit = sensitivity.resources().get(i);
            if (count <= LONG || limit.binds()) {
                start(grid, resource.origin().name(), resource.origin().unit(), limit, departures.atLimit(i));
                double use = problem.program().isOfCells()
                        ? resource.term().at(departures.plan())
                        : limit.use()
                                + (resource.overtime() < 0 ? 0 : sensitivity.quantities()[resource.overtime()]);
                grid.number(use, Digits.near(use), Look.FIGURE).number(limit.level(), Look.FIGURE);
                end(grid, sensitivity, limit.shadowPrice(), limit.range());
            }
        }
        for (int i = 0; i < sensitivity.rules().size(); i++) {
            Sensitivity.Limit limit = sensitivity.rules().get(i);
            if (count <= LONG || limit.binds()) {
                start(
                        grid,
                        problem.program()
                                .limits()
                                .get(sensitivity.resources().size() + i)
                                .origin()
                                .name(),
                        grid.say("book.ruleUnit"),
                        limit,
                        departures.atLimit(sensitivity.resources().size() + i));
                RulePrice rule = RulePrice.of(problem, sensitivity, i);
                end(grid.blank(Look.FIGURE).blank(Look.FIGURE), sensitivity, rule.price(), rule.range());
            }
        }
        if (count > LONG) {
            grid.paragraph(grid.say("book.bindingOnly"), Look.ASIDE);
        }
        grid.skipRows(1);
    }

    private static void start(
            SheetCursor grid, String name, String unit, Sensitivity.Limit limit, boolean ifDivisible) {
        grid.text(name, Look.TEXT).text(unit, Look.QUIET_TEXT);
        grid.text(
                grid.say(ifDivisible ? "book.bindsIfDivisible" : limit.binds() ? "book.binds" : "book.hasRoom"),
                limit.binds() ? Look.TEXT : Look.QUIET_TEXT);
    }

    private void products(SheetCursor grid, Sensitivity sensitivity, List<Integer> shown) {
        boolean ranged = !sensitivity.coefficients().isEmpty();
        Sparse perUnit = criterion(sensitivity).expression().numerator().perUnit();
        if (ranged) {
            header(
                    grid,
                    "names.field.PRODUCT",
                    "book.quantity",
                    "book.perUnit",
                    "book.oneMore",
                    "book.planFrom",
                    "book.planTo");
        } else {
            header(grid, "names.field.PRODUCT", "book.quantity", "", "book.oneMore", "", "");
        }
        Departures departures = departures(sensitivity);
        for (int j : shown) {
            Origin product = problem.program().variable(j).origin();
            boolean made = product.role() == Role.MADE || product.role() == Role.CELL;
            Standing standing = Standing.of(problem, sensitivity, j);
            boolean departs = standing != Standing.BALANCED && departures.atVariable(j);
            double quantity = departs || problem.program().isOfCells()
                    ? departures.plan().quantity(j)
                    : sensitivity.quantities()[j];
            grid.text(made ? product.name() : grid.say("report.of." + product.role(), product.name()), Look.TEXT)
                    .text(product.unit(), Look.QUIET_TEXT);
            grid.text(
                    report.say(
                            departs
                                    ? Text.of("report.standing.whole")
                                    : standing == Standing.AT_MAX
                                                    && problem.program()
                                                            .variable(j)
                                                            .assumedCap()
                                                            .isPresent()
                                            ? Text.of("report.standing.assumed")
                                            : standing.title()),
                    Look.TEXT);
            grid.number(quantity, Digits.near(quantity), Look.FIGURE);
            if (ranged) {
                grid.number(perUnit.get(j), Digits.near(perUnit.get(j)), Look.FIGURE);
            } else {
                grid.blank(Look.FIGURE);
            }
            if (departs) {
                grid.blanksTo(grid.column() + 3, Look.FIGURE).endRow();
            } else {
                end(
                        grid,
                        sensitivity,
                        sensitivity.reducedCosts()[j],
                        ranged ? sensitivity.coefficients().get(j) : null);
            }
        }
        int all = problem.products().size() * report.ledger().periods().size();
        if (shown.size() < all) {
            grid.paragraph(report.say(Text.of("book.tellingOnly", shown.size(), all)), Look.ASIDE);
        }
    }

    private void header(SheetCursor grid, String first, String... figures) {
        grid.text(report.say(Text.of(first)), Look.HEADER).text(grid.say(Field.UNIT.title()), Look.HEADER);
        grid.text(grid.say("book.state"), Look.HEADER);
        for (String key : figures) {
            grid.text(key.isEmpty() ? "" : grid.say(key), Look.FIGURE_HEADER);
        }
        grid.endRow();
    }

    private void end(SheetCursor grid, Sensitivity sensitivity, double price, Sensitivity.@Nullable Range range) {
        Digits digits = criterion(sensitivity).isPercentage() ? Digits.percent(price) : Digits.near(price);
        grid.number(price, digits, price == 0 ? Look.QUIET_FIGURE : Look.KEY_FIGURE);
        if (range == null) {
            grid.blank(Look.FIGURE).blank(Look.FIGURE);
        } else {
            bound(grid, range.low());
            bound(grid, range.high());
        }
        grid.endRow();
    }

    private static void bound(SheetCursor grid, double bound) {
        if (Double.isInfinite(bound)) {
            grid.text(grid.say("book.noEnd"), Look.QUIET_FIGURE);
        } else {
            grid.number(bound, Digits.near(bound), Look.FIGURE);
        }
    }

    private Departures departures(Sensitivity sensitivity) {
        return new Departures(
                problem.program(),
                sensitivity,
                report.result().best().get(sensitivity.criterion()).plan());
    }

    private Criterion criterion(Sensitivity sensitivity) {
        return problem.criteria().get(sensitivity.criterion());
    }
}
