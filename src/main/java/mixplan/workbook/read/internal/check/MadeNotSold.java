package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Formula;
import mixplan.problem.Note;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Role;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of {@code total(Price)} where {@code sales(Price)} is meant, so that a plan earns from what it never sells. */
final class MadeNotSold {
    private MadeNotSold() {}

    static void check(Understanding read, Notes notes) {
        BitSet unsold = read.components();
        read.problem().program().variables().stream()
                .filter(variable -> variable.origin().role() == Role.SOLD && Double.isFinite(variable.max()))
                .forEach(variable -> unsold.set(variable.origin().item().index()));

        BitSet spoilt = new BitSet();
        read.problem().program().balances().stream()
                .filter(balance -> !balance.arrival().shares().isEmpty())
                .forEach(balance -> spoilt.set(balance.product()));
        unsold.or(spoilt);
        List<Criterion> criteria = unsold.isEmpty() ? List.of() : read.problem().criteria();
        for (int k = 0; k < criteria.size(); k++) {
            Understanding.Written written = read.formulas().get(k);
            Map<Formula.Summed, Double> signs = new LinkedHashMap<>();
            collect(criteria.get(k).formula(), criteria.get(k).goal().sign(), signs);
            // Whoever writes sales() in a formula knows it from total().
            if (written.sums().noneMatch(sum -> sum.measure() == Formula.Measure.SOLD)) {
                signs.entrySet().stream()
                        .flatMap(term -> doubt(read, written, term.getKey(), term.getValue(), unsold, spoilt).stream())
                        .findFirst()
                        .ifPresent(notes::warn);
            }
        }
    }

    private static Optional<Note> doubt(
            Understanding read,
            Understanding.Written written,
            Formula.Summed sum,
            double sign,
            BitSet unsold,
            BitSet spoilt) {
        if (sum.measure() != Formula.Measure.MADE
                || sum.column() < 0
                || IntStream.of(read.useColumns()).anyMatch(use -> use == sum.column())) {
            return Optional.empty();
        }
        InputTable table = read.products();
        Formula.Among among = sum.among();
        List<Sparse> byPeriod = IntStream.range(0, read.figures().periods().size())
                .mapToObj(t -> read.columns().figures(sum.column(), t))
                .toList();
        int[] gaining = unsold.stream()
                .filter(j -> among.isAll()
                        || among.item() == j
                        || (among.isGroup()
                                && Names.key(table.rows().get(j).text(among.column()))
                                        .equals(Names.key(among.value()))))
                .filter(j -> byPeriod.stream().anyMatch(figures -> sign * figures.get(j) > 0))
                .toArray();
        // A cost that is negative for a by-product is still a cost.
        boolean isGain = byPeriod.stream()
                                .flatMapToDouble(figures ->
                                        IntStream.range(0, figures.size()).mapToDouble(figures::value))
                                .sum()
                        * sign
                > 0;
        return gaining.length == 0 || !isGain
                ? Optional.empty()
                : Optional.of(written.note(
                        IntStream.of(gaining).allMatch(spoilt::get)
                                ? "check.spoiltNotSold"
                                : read.hasPeriods() ? "check.madeNotSold" : "check.usedNotSold",
                        Names.brief(table.title(sum.column())),
                        read.listed(IntStream.of(gaining))));
    }

    /** Enters each sum of the formula with a number that is above 0 where more of it is better. */
    private static void collect(Formula formula, double sign, Map<Formula.Summed, Double> signs) {
        Formula.Summed sum = formula.asSummed();
        if (sum != null) {
            signs.merge(sum, sign, Double::sum);
        } else if (formula instanceof Formula.Sum terms) {
            terms.terms().forEach(term -> collect(term.formula(), term.inverted() ? -sign : sign, signs));
        } else if (formula instanceof Formula.Times times) {
            double scaled = times.factors().stream()
                    .mapToDouble(factor -> signOf(factor.formula()))
                    .reduce(sign, (a, b) -> a * b);
            times.factors().stream()
                    .filter(factor -> !factor.inverted())
                    .forEach(factor -> collect(factor.formula(), scaled, signs));
        }
    }

    /** -1 for a negative number, and 1 for anything else. */
    private static double signOf(Formula factor) {
        boolean negated = factor instanceof Formula.Sum sum
                && sum.terms().size() == 1
                && sum.terms().get(0).formula() instanceof Formula.Constant;
        return negated || (factor instanceof Formula.Named named && named.value() < 0) ? -1 : 1;
    }
}
