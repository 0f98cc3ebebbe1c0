package mixplan.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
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
 * condition = sum relation sum
 * sum       = product {("+" | "-") product}
 * product   = factor {("*" | "/") factor}
 * factor    = {"+" | "-"} (number | name | function "(" columns ")" | "(" sum ")")
 * </pre>
 */
final class Parser {
    static final int DEEPEST = 64;

    /** How many tokens a name with punctuation is looked for across. */
    private static final int NAME_TOKENS = 9;

    private static final Set<String> TOTAL = Set.of("total", "sum", "сумма", "сумм", "итого");
    private static final Set<String> SETUPS = Set.of("setups", "setup", "наладки", "наладка", "переналадки");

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

    /** Inside a function, what it makes of a column. */
    private @Nullable IntFunction<Formula> function;

    /** @param agree whether several things of one name have the same value in every plan */
    Parser(String text, Resolver resolver, int self, Predicate<List<Formula>> agree) {
        this.text = text;
        this.resolver = resolver;
        this.self = self;
        this.agree = agree;
        cursor = new Cursor(text, name -> !resolver.meanings(name, self).isEmpty() || resolver.isColumn(name));
    }

    Syntax formula() throws FormulaException {
        Formula formula = start();
        if (cursor.relation() != null || cursor.kind() == Kind.STRICT) {
            throw cursor.stop(cursor.token(), Text.of("formula.comparison"));
        }
        return finish(formula, null, formula);
    }

    Syntax condition() throws FormulaException {
        Formula left = start();
        Relation relation = cursor.relation();
        if (relation == null) {
            throw cursor.kind() == Kind.END
                    ? cursor.stop(cursor.token(), Text.of("formula.noComparison"))
                    : cursor.unexpected();
        }
        int place = cursor.advance().start();
        Formula right = sum();
        if (cursor.relation() != null) {
            throw cursor.stop(cursor.token(), Text.of("formula.twoComparisons"));
        }
        return finish(left, relation, right).comparedAt(place);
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
        String spelling = respelt.append(text, copied, text.length()).toString();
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
        Token open = cursor.advance();
        if (++depth > DEEPEST) {
            throw cursor.stop(open, Text.of("formula.tooDeep", DEEPEST));
        }
        Formula inner = sum();
        if (cursor.kind() != Kind.CLOSE) {
            throw cursor.kind() == Kind.END || cursor.relation() != null
                    ? cursor.stop(open, Text.of("formula.unclosed"))
                    : cursor.unexpected();
        }
        cursor.advance();
        depth--;
        return inner;
    }

    private Formula bracketedName(Token name) {
        String inner = Names.tidy(text.substring(name.start() + 1, name.end() - 1));
        bracketed.add(inner);
        return name(name, inner);
    }

    private Formula word(Token word) throws FormulaException {
        String typed = Names.tidy(text.substring(word.start(), word.end()));
        String key = Names.key(typed);
        if (cursor.kind() == Kind.OPEN && function == null && (TOTAL.contains(key) || SETUPS.contains(key))) {
            return call(word, TOTAL.contains(key) ? Formula.Total::new : Formula.Setups::new);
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
            throw cursor.stop(word, Text.of("formula.unknownFunction", Names.brief(typed)));
        }
        return name(word, typed);
    }

    /** Notes a name such as A-100 that stands without brackets, which could otherwise pass for a subtraction. */
    private boolean skipsPunctuatedName(Token word, boolean makesSense) {
        Token longest = null;
        Token last = cursor.token();
        for (int n = 0; n < NAME_TOKENS && last.kind() != Kind.END && last.kind() != Kind.NAME; n++) {
            String name = text.substring(word.start(), last.end());
            boolean known = function != null
                    ? resolver.scope().headers().indexOf(name) >= 0
                    : resolver.meanings(name, self).stream()
                            .anyMatch(meaning ->
                                    !(meaning instanceof Formula.Value) || !makesSense || cursor.kind() == Kind.OPEN);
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
        if (function != null) {
            List<Integer> columns = resolver.scope().columns(name);
            return columns.size() == 1
                    ? refer(function.apply(columns.get(0)))
                    : cursor.note(at, resolver.noSingleColumn(name));
        }
        List<Formula> meanings = resolver.meanings(name, self);
        if (meanings.isEmpty()) {
            return cursor.note(at, resolver.unknown(name));
        }
        return meanings.size() == 1 || agree.test(meanings)
                ? refer(meanings.get(0))
                : cursor.note(at, resolver.ambiguous(name, meanings));
    }

    /** The argument is a header as it stands, punctuation and all, or else columns added up and scaled. */
    private Formula call(Token name, IntFunction<Formula> ofColumn) throws FormulaException {
        function = ofColumn;
        int close = cursor.closing(cursor.token().end());
        String argument = close < 0 ? "" : text.substring(cursor.token().end(), close);
        Formula formula;
        boolean headerWithUnit = argument.contains("(")
                && !argument.strip().startsWith("(")
                && argument.chars().noneMatch(c -> "[+-*/".indexOf(c) >= 0);
        if (close >= 0 && (resolver.isColumn(argument) || headerWithUnit)) {
            formula = name(cursor.peek(cursor.token().end()), Names.tidy(argument));
            cursor.moveTo(close + 1);
        } else {
            int before = cursor.faults().size();
            formula = enclosed();
            if (cursor.faults().size() == before && Syntax.degree(formula) != 1) {
                cursor.note(name, Text.of("formula.argument"));
            }
        }
        function = null;
        return formula;
    }

    private Formula refer(Formula reference) {
        references.add(reference);
        return reference;
    }

    private Operand operand(Token at, Formula formula, boolean inverted) {
        Operand operand = new Operand(formula, inverted);
        places.put(operand, at.start());
        return operand;
    }
}
