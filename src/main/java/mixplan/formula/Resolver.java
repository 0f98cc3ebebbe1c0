package mixplan.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.problem.Formula;
import mixplan.text.Text;

/** Finds what a name in a formula stands for, or says why it cannot. */
final class Resolver {
    private static final Pattern LEADING_NUMBER = Pattern.compile("([\\d.,]+ ?%?) ?(\\D.*)");

    /** Looking for the nearest of 100,000 names takes a while, and a user mends the first few faults first. */
    private static final int MOST_SUGGESTIONS = 100;

    private static final Set<String> UNITS = Set.of("quantity", "quantities", "qty", "units", "количество", "выпуск");
    private static final Set<String> COUNTING = Set.of("counta", "countif", "счет", "счетз", "счетесли");
    private static final Set<String> CHOOSING = Set.of("if", "or", "and", "xor", "если", "или", "и");

    private final Scope scope;
    private int suggestions;

    Resolver(Scope scope) {
        this.scope = scope;
    }

    Scope scope() {
        return scope;
    }

    /**
     * Everything that has the name.
     *
     * @param self the criterion whose formula this is, or -1; it does not hide a resource or product of its name
     */
    List<Formula> meanings(String name, int self) {
        List<Formula> meanings = new ArrayList<>(1);
        int product = scope.products().indexOf(name);
        int resource = scope.resources().indexOf(name);
        int criterion = scope.criteria().indexOf(name);
        if (product >= 0) {
            meanings.add(new Formula.Quantity(product));
        }
        if (resource >= 0) {
            meanings.add(new Formula.Use(resource));
        }
        if (criterion >= 0 && criterion != self) {
            meanings.add(new Formula.Value(criterion));
        }
        Formula.Named constant = meanings.isEmpty() ? scope.constant(name) : null;
        if (constant != null) {
            meanings.add(constant);
        }
        if (meanings.isEmpty()) {
            meanings.addAll(groups(Formula.Measure.MADE, name));
        }
        if (criterion >= 0 && meanings.isEmpty() && !isAnyColumn(name)) {
            meanings.add(new Formula.Value(criterion));
        }
        return meanings;
    }

    /** What the name stands for inside a function that sums; empty where it fits nothing, or several columns. */
    List<Formula> summed(Formula.Measure measure, String name, int self) {
        boolean made = measure == Formula.Measure.MADE;
        List<Integer> columns = measure.isOfResources() ? scope.resourceColumns(name) : scope.columns(name);
        if (!columns.isEmpty()) {
            return columns.size() > 1 ? List.of() : List.of(column(measure, columns.get(0)));
        }
        int item = (measure.isOfResources() ? scope.resources() : scope.products()).indexOf(name);
        if (item >= 0) {
            return List.of(
                    made ? new Formula.Quantity(item) : new Formula.Summed(measure, -1, Formula.Among.one(item)));
        }
        List<Integer> ofResources = made ? scope.resourceColumns(name) : List.of();
        if (ofResources.size() == 1) {
            return List.of(column(Formula.Measure.USE, ofResources.get(0)));
        }
        List<Formula> groups = measure.isOfResources() ? List.of() : groups(measure, name);
        if (!groups.isEmpty()) {
            return groups;
        }
        if (UNITS.contains(Names.key(name))) {
            return List.of(column(measure, -1));
        }
        return meanings(name, self).stream()
                .filter(meaning ->
                        meaning instanceof Formula.Named || (made && !meaning.equals(new Formula.Value(self))))
                .toList();
    }

    private static Formula column(Formula.Measure measure, int column) {
        if (column >= 0 && measure == Formula.Measure.MADE) {
            return new Formula.Total(column);
        }
        return column >= 0 && measure == Formula.Measure.SETUPS
                ? new Formula.Setups(column)
                : new Formula.Summed(measure, column, Formula.Among.ALL);
    }

    private List<Formula> groups(Formula.Measure measure, String name) {
        return scope.groups(name).stream()
                .<Formula>map(group -> new Formula.Summed(measure, -1, group))
                .toList();
    }

    boolean isAnyColumn(String name) {
        return isColumn(name) || !scope.resourceColumns(name).isEmpty();
    }

    static Text unknownFunction(String name) {
        String key = Names.key(name);
        return Text.of(
                COUNTING.contains(key)
                        ? "formula.counting"
                        : CHOOSING.contains(key) ? "formula.choosing" : "formula.unknownFunction",
                Names.brief(name));
    }

    boolean isColumn(String name) {
        return !scope.columns(name).isEmpty();
    }

    Text ambiguous(String name, List<Formula> meanings) {
        if (meanings.get(0) instanceof Formula.Summed) {
            List<String> columns = meanings.stream()
                    .map(group -> scope.headers()
                            .get(requireNonNull(group.asSummed()).among().column()))
                    .toList();
            return Text.of("formula.ambiguousGroup", Names.brief(name), columns);
        }
        List<Text> kinds = meanings.stream()
                .map(meaning -> Text.of("formula.kind." + meaning.getClass().getSimpleName()))
                .toList();
        return Text.of("formula.ambiguous", Names.brief(name), kinds);
    }

    Text unknown(String name) {
        String shown = Names.brief(name);
        if (isColumn(name)) {
            return Text.of("formula.bareColumn", shown);
        }
        if (!scope.resourceColumns(name).isEmpty()) {
            return Text.of("formula.bareResourceColumn", shown);
        }
        Matcher product = LEADING_NUMBER.matcher(shown);
        if (product.matches() && !meanings(product.group(2), -1).isEmpty()) {
            return Text.of("formula.noTimes", product.group(1).strip(), product.group(2));
        }
        Text advice = Text.of("formula.checkName");
        if (suggestions++ < MOST_SUGGESTIONS) {
            List<String> near = Stream.of(scope.criteria(), scope.resources(), scope.products())
                    .flatMap(names -> names.nearest(name).stream())
                    .toList();
            advice = Names.of(near).suggestion(name, advice);
        }
        return Text.of("formula.unknown", shown, advice);
    }

    Text noSingleColumn(Formula.Measure measure, String name) {
        if (measure == Formula.Measure.COUNT) {
            return Text.of("formula.notCounted", Names.brief(name));
        }
        if (measure.isOfResources()) {
            return Text.of("formula.notOfResources", Names.brief(name));
        }
        if (measure != Formula.Measure.MADE && !scope.resourceColumns(name).isEmpty() && !isColumn(name)) {
            return Text.of("formula.bareResourceColumn", Names.brief(name));
        }
        List<String> fitting =
                scope.columns(name).stream().map(scope.headers()::get).toList();
        if (!fitting.isEmpty()) {
            return Text.of("formula.ambiguousColumn", Names.brief(name), fitting);
        }
        if (scope.headers().indexOf(name) >= 0) {
            return Text.of("formula.fixedColumn", Names.brief(name));
        }
        if (!meanings(name, -1).isEmpty() && scope.criteria().indexOf(name) < 0) {
            return Text.of("formula.notColumn", Names.brief(name));
        }
        Text advice = scope.headers().suggestion(name, Text.of("formula.addColumn"));
        return Text.of("formula.unknownColumn", Names.brief(name), advice);
    }
}
