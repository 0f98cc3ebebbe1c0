package mixplan.formula;

import java.util.ArrayList;
import java.util.List;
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
        if (criterion >= 0 && (criterion != self || (meanings.isEmpty() && !isColumn(name)))) {
            meanings.add(new Formula.Value(criterion));
        }
        return meanings;
    }

    boolean isColumn(String name) {
        return !scope.columns(name).isEmpty();
    }

    Text ambiguous(String name, List<Formula> meanings) {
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

    Text noSingleColumn(String name) {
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
