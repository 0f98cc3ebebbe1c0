package mixplan.workbook.read.internal.account;

import java.util.List;
import mixplan.formula.Names;
import mixplan.problem.Formula;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.table.InputTable;

/** Writes one formula out in words. Past a few dozen terms it counts the rest. */
final class FormulaWords {
    private final Understanding read;
    private int termsLeft = 24;

    FormulaWords(Understanding read) {
        this.read = read;
    }

    Text of(Formula formula) {
        Formula.Summed sum = formula.asSummed();
        termsLeft--;
        if (sum != null) {
            return of(sum);
        } else if (formula instanceof Formula.Constant constant) {
            return Text.of("asread.verbatim", Cells.exact(constant.value()));
        } else if (formula instanceof Formula.Named named) {
            return Text.of("asread.term.constant", Names.brief(named.name()), Cells.exact(named.value()));
        } else if (formula instanceof Formula.Value value) {
            return Text.of(
                    "asread.term.criterion",
                    name(read.tables().find(InputSheet.CRITERIA).orElseThrow(), value.criterion()));
        } else if (formula instanceof Formula.Sum terms) {
            return chain(terms.terms(), "plus", "minus");
        } else if (formula instanceof Formula.Times times) {
            return chain(times.factors(), "times", "over");
        }
        if (formula instanceof Formula.Previous previous) {
            return Text.of("asread.term.previous", of(previous.formula()), of(previous.first()));
        }
        Formula.Extreme extreme = (Formula.Extreme) formula;
        Text arguments = chain(
                extreme.arguments().stream()
                        .map(argument -> new Formula.Operand(argument, false))
                        .toList(),
                "and",
                "and");
        Text words = Text.of("asread.term." + extreme.kind(), arguments);
        return read.hasPeriods() && !extreme.isOfWholePlan() ? Text.of("asread.term.byPeriod", words) : words;
    }

    private Text chain(List<Formula.Operand> operands, String plain, String inverted) {
        Text words = operand(operands.get(0), plain);
        words = operands.get(0).inverted() ? Text.of("asread.term.negated", words) : words;
        for (int next = 1; next < operands.size(); next++) {
            if (termsLeft <= 0) {
                return Text.of("asread.term.more", words, operands.size() - next);
            }
            words = Text.of(
                    "asread.term." + (operands.get(next).inverted() ? inverted : plain),
                    words,
                    operand(operands.get(next), plain));
        }
        return words;
    }

    private Text operand(Formula.Operand operand, String joint) {
        boolean enclosed = operand.formula() instanceof Formula.Sum
                ? !joint.equals("and")
                : operand.formula() instanceof Formula.Times && joint.equals("times");
        return enclosed ? Text.of("asread.term.enclosed", of(operand.formula())) : of(operand.formula());
    }

    private Text of(Formula.Summed sum) {
        boolean resources = sum.measure().isOfResources();
        Formula.Among among = sum.among();
        if (among.item() >= 0 && sum.column() < 0) {
            return Text.of(
                    "asread.one." + sum.measure(), name(resources ? read.resources() : read.products(), among.item()));
        }
        Text whose = among.isAll()
                ? Text.of(resources ? "asread.among.resources" : "asread.among.products")
                : among.isGroup()
                        ? Text.of("asread.among.group", Names.brief(among.value()))
                        : Text.of(
                                "asread.among.one", name(resources ? read.resources() : read.products(), among.item()));
        return sum.column() < 0
                ? Text.of("asread.count." + sum.measure(), whose)
                : Text.of(
                        "asread.sum." + sum.measure(),
                        Names.brief((sum.measure().hasResourceColumn() ? read.resources() : read.products())
                                .title(sum.column())),
                        whose);
    }

    private static String name(InputTable table, int row) {
        return Names.brief(table.rows().get(row).text(table.nameColumn()));
    }
}
