package mixplan.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import mixplan.formula.Token.Kind;
import mixplan.problem.Formula;
import mixplan.problem.Formula.Operand;
import mixplan.problem.Relation;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Parses one formula or condition. A fault in a name is noted and the parse goes on; a fault in the syntax ends it.
 *
 * <pre>
 * condition = sum relation sum [relation sum]
 * sum       = product {("+" | "-") product}
 * product   = factor {("*" | "/") factor}
 * factor    = {"+" | "-"} (number | name | function "(" sum {("," | ";") sum} ")" | "(" sum ")")
 * </pre>
 */
final class Parser {
    static final int DEEPEST = 64;

    /** How many tokens a name with punctuation is looked for across. */
    private static final int NAME_TOKENS = 9;

    private final String text;
    private final Resolver resolver;
    private final int self;
    private final Predicate<List<Formula>> agree;
    private final Cursor cursor;
    private final Set<String> codes = new LinkedHashSet<>();
    private final Set<String> bracketed = new HashSet<>();
    private final List<Formula> references = new ArrayList<>();
    private final IdentityHashMap<Operand, Integer> places = new IdentityHashMap<>();
    private final StringBuilder respelt = new StringBuilder();
    private int copied;
    private int depth;

    /** Inside a function that sums, what it sums; null outside, and inside a max, min or abs within it. */
    private Formula.@Nullable Measure function;

    private boolean insideSum;

    /** @param agree whether several things of one name have the same value in every plan */
    Parser(String text, Resolver resolver, int self, Predicate<List<Formula>> agree) {
        this.text = text;
        this.resolver = resolver;
        this.self = self;
        this.agree = agree;
        cursor = new Cursor(text, name -> !resolver.meanings(name, self).isEmpty() || resolver.isAnyColumn(name));
    }

    Syntax formula() throws FormulaException {
        Formula formula = start();
        if (cursor.relation() != null || cursor.kind() == Kind.STRICT) {
            throw cursor.stop(cursor.token(), Text.of("formula.comparison"));
        }
        return finish(formula, null, formula);
    }

    /** One condition, or the two of {@code 20 <= A <= 50}, each of which has the middle on its left. */
    List<Syntax> conditions() throws FormulaException {
        Formula left = start();
        Relation relation = cursor.relation();
        if (relation == null) {
            throw cursor.kind() == Kind.END
                    ? cursor.stop(cursor.token(), Text.of("formula.noComparison"))
                    : cursor.unexpected();
        }
        int place = cursor.advance().start();
        Formula middle = sum();
        Relation second = cursor.relation();
        if (second == null) {
            return List.of(finish(left, relation, middle).comparedAt(place));
        }
        Token sign = cursor.advance();
        Formula right = sum();
        if (second != relation || second == Relation.EQUAL || cursor.relation() != null) {
            throw cursor.stop(sign, Text.of("formula.twoComparisons"));
        }
        Relation turned = relation == Relation.AT_MOST ? Relation.AT_LEAST : Relation.AT_MOST;
        return List.of(
                finish(middle, turned, left).comparedAt(place),
                finish(middle, relation, right).comparedAt(sign.start()));
    }

    private Formula start() throws FormulaException {
        if (cursor.kind() == Kind.EQUAL) {
            throw new FormulaException(Text.of(
                    "formula.leadingEquals",
                    Names.brief(Names.tidy(text.substring(cursor.token().end())))));
        }
        return sum();
    }

    private Syntax finish(Formula left, @Nullable Relation relation, Formula right) throws FormulaException {
        if (cursor.kind() != Kind.END) {
            throw cursor.unexpected();
        }
        if (!cursor.faults().isEmpty()) {
            throw new FormulaException(cursor.faults());
        }
        codes.removeAll(bracketed);
        String spelling = respelt + text.substring(copied);
        return new Syntax(text, spelling, left, relation, right, 0, references, List.copyOf(codes), places);
    }

    private Formula sum() throws FormulaException {
        List<Operand> terms = new ArrayList<>();
        terms.add(operand(cursor.token(), product(), false));
        while (cursor.kind() == Kind.PLUS || cursor.kind() == Kind.MINUS) {
            Token sign = cursor.advance();
            terms.add(operand(sign, product(), sign.kind() == Kind.MINUS));
        }
        return terms.size() == 1 ? terms.get(0).formula() : new Formula.Sum(List.copyOf(terms));
    }

    private Formula product() throws FormulaException {
        List<Operand> factors = new ArrayList<>();
        factors.add(operand(cursor.token(), factor(), false));
        while (cursor.kind() == Kind.TIMES || cursor.kind() == Kind.DIVIDE) {
            Token sign = cursor.advance();
            factors.add(operand(sign, factor(), sign.kind() == Kind.DIVIDE));
        }
        return factors.size() == 1 ? factors.get(0).formula() : new Formula.Times(List.copyOf(factors));
    }

    private Formula factor() throws FormulaException {
        Token first = cursor.token();
        boolean negative = false;
        while (cursor.kind() == Kind.PLUS || cursor.kind() == Kind.MINUS) {
            negative ^= cursor.advance().kind() == Kind.MINUS;
        }
        Formula formula =
                switch (cursor.kind()) {
                    case OPEN -> enclosed();
                    case NAME -> bracketedName(cursor.advance());
                    case WORD -> word(cursor.advance());
                    case STRAY -> throw cursor.unexpected();
                    default -> throw cursor.stop(cursor.token(), Text.of("formula.noOperand"));
                };
        return negative ? new Formula.Sum(List.of(operand(first, formula, true))) : formula;
    }

    private Formula enclosed() throws FormulaException {
        Token open = open();
        Formula inner = sum();
        expectClose(open);
        cursor.advance();
        return inner;
    }

    private Token open() throws FormulaException {
        if (++depth > DEEPEST) {
            throw cursor.stop(cursor.token(), Text.of("formula.tooDeep", DEEPEST));
        }
        return cursor.advance();
    }

    private void expectClose(Token open) throws FormulaException {
        if (cursor.kind() != Kind.CLOSE) {
            throw cursor.kind() == Kind.END || cursor.relation() != null
                    ? cursor.stop(open, Text.of("formula.unclosed"))
                    : cursor.unexpected();
        }
        depth--;
    }

    private Formula bracketedName(Token name) {
        String inner = Names.tidy(text.substring(name.start() + 1, name.end() - 1));
        bracketed.add(inner);
        return name(name, inner);
    }

    private Formula word(Token word) throws FormulaException {
        String typed = Names.tidy(text.substring(word.start(), word.end()));
        FunctionName called = cursor.kind() == Kind.OPEN ? FunctionName.of(typed) : null;
        boolean mayBeName =
                cursor.token().start() > word.end() && called != FunctionName.TOTAL && called != FunctionName.SETUPS;
        if (called != null && (function == null || function == Formula.Measure.MADE)) {
            return mayBeName && skipsPunctuatedName(word, false) ? Cursor.UNKNOWN : call(word, called);
        }
        Scope.Numeral number = resolver.scope().number(typed);
        if (skipsPunctuatedName(
                word, number != null || !resolver.meanings(typed, self).isEmpty())) {
            return Cursor.UNKNOWN;
        }
        if (number != null) {
            return constant(word, typed, number);
        }
        if (cursor.kind() == Kind.OPEN && resolver.meanings(typed, self).isEmpty()) {
            throw cursor.stop(word, Resolver.unknownFunction(typed));
        }
        return name(word, typed);
    }

    /** Notes a name such as A-100 that stands without brackets, which could otherwise pass for a subtraction. */
    private boolean skipsPunctuatedName(Token word, boolean makesSense) {
        Token longest = null;
        Token last = cursor.token();
        for (int n = 0;
                n < NAME_TOKENS && last.kind() != Kind.END && last.kind() != Kind.NAME && last.kind() != Kind.SEPARATOR;
                n++) {
            String name = text.substring(word.start(), last.end());
            boolean known = (function != null && resolver.scope().headers().indexOf(name) >= 0)
                    || ((function == null || !resolver.isColumn(text.substring(word.start(), word.end())))
                            && resolver.meanings(name, self).stream()
                                    .anyMatch(meaning -> meaning instanceof Formula.Quantity
                                            || meaning instanceof Formula.Use
                                            || !makesSense
                                            || cursor.kind() == Kind.OPEN));
            longest = known ? last : longest;
            last = cursor.peek(last.end());
        }
        if (longest != null) {
            cursor.note(
                    word, Text.of("formula.needsBrackets", Names.brief(text.substring(word.start(), longest.end()))));
            cursor.moveTo(longest.end());
        }
        return longest != null;
    }

    private Formula constant(Token word, String typed, Scope.Numeral number) {
        Text doubt = number.doubt();
        if (doubt != null) {
            return cursor.note(word, doubt);
        }
        if (!number.spelling().equals(typed)) {
            respelt.append(text, copied, word.start()).append(number.spelling());
            copied = word.end();
        }
        if (!resolver.meanings(typed, self).isEmpty()) {
            codes.add(typed);
        }
        return new Formula.Constant(number.value());
    }

    private Formula name(Token at, String name) {
        List<Formula> meanings =
                function == null ? resolver.meanings(name, self) : resolver.summed(function, name, self);
        if (meanings.isEmpty()) {
            return cursor.note(
                    at,
                    function != null
                            ? resolver.noSingleColumn(function, name)
                            : insideSum && resolver.isColumn(name)
                                    ? Text.of("formula.argument")
                                    : resolver.unknown(name));
        }
        if (meanings.size() > 1 && !agree.test(meanings)) {
            return cursor.note(at, resolver.ambiguous(name, meanings));
        }
        if (!(meanings.get(0) instanceof Formula.Named)) {
            references.add(meanings.get(0));
        }
        return meanings.get(0);
    }

    private Formula call(Token name, FunctionName called) throws FormulaException {
        Formula.Measure outer = function;
        boolean wasInside = insideSum;
        Formula.Measure measure = called.measure();
        function = measure;
        insideSum |= measure != null;
        int faults = cursor.faults().size();
        List<Formula> arguments = arguments(name, called);
        function = outer;
        insideSum = wasInside;
        if (cursor.faults().size() > faults) {
            return Cursor.UNKNOWN;
        }
        if (called == FunctionName.PREVIOUS) {
            return previous(name, arguments);
        }
        if (measure == null) {
            return called.takesSeveral() == (arguments.size() > 1)
                    ? new Formula.Extreme(called.extreme(), arguments)
                    : cursor.note(
                            name, Text.of(called.takesSeveral() ? "formula.twoArguments" : "formula.oneArgument"));
        }
        if (measure.needsPeriods() && resolver.scope().periods() == 0) {
            return cursor.note(name, Text.of("formula.needsPeriods"));
        }
        Formula sum = Summation.of(measure, arguments);
        if (sum == null) {
            return cursor.note(name, Text.of("formula.argument"));
        }
        sum.parts().filter(Formula.Summed.class::isInstance).forEach(references::add);
        return sum;
    }

    private Formula previous(Token name, List<Formula> arguments) {
        Formula first = arguments.size() > 1 ? arguments.get(1) : new Formula.Constant(0);
        if (resolver.scope().periods() == 0) {
            return cursor.note(name, Text.of("formula.needsPeriods"));
        }
        return arguments.size() > 2
                        || Syntax.degree(first) > 0
                        || arguments.get(0).isOfWholePlan()
                ? cursor.note(name, Text.of("formula.previous"))
                : new Formula.Previous(arguments.get(0), first);
    }

    /** A lone argument may be a header as it stands, punctuation and all. */
    private List<Formula> arguments(Token name, FunctionName called) throws FormulaException {
        int from = cursor.token().end();
        int close = cursor.closing(from);
        String inside = close < 0 ? "" : text.substring(from, close);
        if (function != null && close >= 0 && (resolver.isAnyColumn(inside) || isHeaderWithUnit(inside))) {
            Formula column = name(cursor.peek(from), Names.tidy(inside));
            cursor.moveTo(close + 1);
            return List.of(column);
        }
        Separators separators = Separators.between(text, from, close < 0 ? text.length() : close, called);
        if (separators == null) {
            throw cursor.stop(name, Text.of("formula.doubtfulComma"));
        }
        Separators outer = cursor.partBy(separators);
        Token open = open();
        List<Formula> arguments = new ArrayList<>(List.of(sum()));
        while (cursor.kind() == Kind.SEPARATOR) {
            cursor.advance();
            arguments.add(sum());
        }
        expectClose(open);
        cursor.partBy(outer);
        cursor.advance();
        return List.copyOf(arguments);
    }

    private static boolean isHeaderWithUnit(String argument) {
        int open = argument.indexOf('(');
        String before = argument.substring(0, Math.max(0, open));
        return !before.isBlank()
                && argument.strip().endsWith(")")
                && FunctionName.of(before) == null
                && before.chars().noneMatch(c -> c == ',' || c == ';')
                && argument.chars().noneMatch(c -> "[+-*/".indexOf(c) >= 0);
    }

    private Operand operand(Token at, Formula formula, boolean inverted) {
        Operand operand = new Operand(formula, inverted);
        places.put(operand, at.start());
        return operand;
    }
}
