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

    private static final int MOST_FAULTS = 10;

    /** How many tokens a name with punctuation is looked for across. */
    private static final int NAME_TOKENS = 9;

    private static final Set<String> TOTAL = Set.of("total", "sum", "сумма", "сумм", "итого");
    private static final Set<String> SETUPS = Set.of("setups", "setup", "наладки", "наладка", "переналадки");
    private static final Formula UNKNOWN = new Formula.Constant(1);

    private final String text;
    private final Resolver resolver;
    private final int self;
    private final Predicate<List<Formula>> agree;
    private final Lexer lexer;
    private final List<Text> faults = new ArrayList<>();
    private final Set<String> codes = new LinkedHashSet<>();
    private final Set<String> bracketed = new HashSet<>();
    private final List<Formula> references = new ArrayList<>();
    private final IdentityHashMap<Operand, Integer> places = new IdentityHashMap<>();
    private final StringBuilder respelt = new StringBuilder();
    private int copied;
    private Token token;
    private int depth;

    /** Inside a function, what it makes of a column. */
    private @Nullable IntFunction<Formula> function;

    /** @param agree whether several things of one name have the same value in every plan */
    Parser(String text, Resolver resolver, int self, Predicate<List<Formula>> agree) {
        this.text = text;
        this.resolver = resolver;
        this.self = self;
        this.agree = agree;
        lexer = new Lexer(text, name -> !resolver.meanings(name, self).isEmpty() || resolver.isColumn(name));
        token = lexer.from(0);
    }

    Syntax formula() throws FormulaException {
        Formula formula = start();
        if (relation() != null || token.kind() == Kind.STRICT) {
            throw stop(token, Text.of("formula.comparison"));
        }
        return finish(formula, null, formula);
    }

    Syntax condition() throws FormulaException {
        Formula left = start();
        Relation relation = relation();
        if (relation == null) {
            throw token.kind() == Kind.END ? stop(token, Text.of("formula.noComparison")) : unexpected();
        }
        int place = advance().start();
        Formula right = sum();
        if (relation() != null) {
            throw stop(token, Text.of("formula.twoComparisons"));
        }
        return finish(left, relation, right).comparedAt(place);
    }

    private Formula start() throws FormulaException {
        if (token.kind() == Kind.EQUAL) {
            throw new FormulaException(
                    Text.of("formula.leadingEquals", Names.brief(Names.tidy(text.substring(token.end())))));
        }
        return sum();
    }

    private Syntax finish(Formula left, @Nullable Relation relation, Formula right) throws FormulaException {
        if (token.kind() != Kind.END) {
            throw unexpected();
        }
        if (!faults.isEmpty()) {
            throw new FormulaException(faults);
        }
        codes.removeAll(bracketed);
        String spelling = respelt.append(text, copied, text.length()).toString();
        return new Syntax(text, spelling, left, relation, right, 0, references, List.copyOf(codes), places);
    }

    private @Nullable Relation relation() {
        return switch (token.kind()) {
            case AT_MOST -> Relation.AT_MOST;
            case AT_LEAST -> Relation.AT_LEAST;
            case EQUAL -> Relation.EQUAL;
            default -> null;
        };
    }

    private Formula sum() throws FormulaException {
        List<Operand> terms = new ArrayList<>();
        terms.add(operand(token, product(), false));
        while (token.kind() == Kind.PLUS || token.kind() == Kind.MINUS) {
            Token sign = advance();
            terms.add(operand(sign, product(), sign.kind() == Kind.MINUS));
        }
        return terms.size() == 1 ? terms.get(0).formula() : new Formula.Sum(List.copyOf(terms));
    }

    private Formula product() throws FormulaException {
        List<Operand> factors = new ArrayList<>();
        factors.add(operand(token, factor(), false));
        while (token.kind() == Kind.TIMES || token.kind() == Kind.DIVIDE) {
            Token sign = advance();
            factors.add(operand(sign, factor(), sign.kind() == Kind.DIVIDE));
        }
        return factors.size() == 1 ? factors.get(0).formula() : new Formula.Times(List.copyOf(factors));
    }

    private Formula factor() throws FormulaException {
        Token first = token;
        boolean negative = false;
        while (token.kind() == Kind.PLUS || token.kind() == Kind.MINUS) {
            negative ^= advance().kind() == Kind.MINUS;
        }
        Formula formula =
                switch (token.kind()) {
                    case OPEN -> enclosed();
                    case NAME -> bracketedName(advance());
                    case WORD -> word(advance());
                    case STRAY -> throw unexpected();
                    default -> throw stop(token, Text.of("formula.noOperand"));
                };
        return negative ? new Formula.Sum(List.of(operand(first, formula, true))) : formula;
    }

    private Formula enclosed() throws FormulaException {
        Token open = advance();
        if (++depth > DEEPEST) {
            throw stop(open, Text.of("formula.tooDeep", DEEPEST));
        }
        Formula inner = sum();
        if (token.kind() != Kind.CLOSE) {
            throw token.kind() == Kind.END || relation() != null
                    ? stop(open, Text.of("formula.unclosed"))
                    : unexpected();
        }
        advance();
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
        if (token.kind() == Kind.OPEN && function == null && (TOTAL.contains(key) || SETUPS.contains(key))) {
            return call(word, TOTAL.contains(key) ? Formula.Total::new : Formula.Setups::new);
        }
        Scope.Numeral number = resolver.scope().number(typed);
        if (skipsPunctuatedName(
                word, number != null || !resolver.meanings(typed, self).isEmpty())) {
            return UNKNOWN;
        }
        if (number != null) {
            return constant(word, typed, number);
        }
        if (token.kind() == Kind.OPEN && resolver.meanings(typed, self).isEmpty()) {
            throw stop(word, Text.of("formula.unknownFunction", Names.brief(typed)));
        }
        return name(word, typed);
    }

    /** Notes a name such as A-100 that stands without brackets, which could otherwise pass for a subtraction. */
    private boolean skipsPunctuatedName(Token word, boolean makesSense) {
        Token longest = null;
        Token last = token;
        for (int n = 0; n < NAME_TOKENS && last.kind() != Kind.END && last.kind() != Kind.NAME; n++) {
            String name = text.substring(word.start(), last.end());
            boolean known = function != null
                    ? resolver.scope().headers().indexOf(name) >= 0
                    : resolver.meanings(name, self).stream()
                            .anyMatch(meaning ->
                                    !(meaning instanceof Formula.Value) || !makesSense || token.kind() == Kind.OPEN);
            longest = known ? last : longest;
            last = lexer.from(last.end());
        }
        if (longest != null) {
            note(word, Text.of("formula.needsBrackets", Names.brief(text.substring(word.start(), longest.end()))));
            token = lexer.from(longest.end());
        }
        return longest != null;
    }

    private Formula constant(Token word, String typed, Scope.Numeral number) {
        Text doubt = number.doubt();
        if (doubt != null) {
            return note(word, doubt);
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
                    : note(at, resolver.noSingleColumn(name));
        }
        List<Formula> meanings = resolver.meanings(name, self);
        if (meanings.isEmpty()) {
            return note(at, resolver.unknown(name));
        }
        return meanings.size() == 1 || agree.test(meanings)
                ? refer(meanings.get(0))
                : note(at, resolver.ambiguous(name, meanings));
    }

    /** The argument is a header as it stands, punctuation and all, or else columns added up and scaled. */
    private Formula call(Token name, IntFunction<Formula> ofColumn) throws FormulaException {
        function = ofColumn;
        int close = closing(token.end());
        String argument = close < 0 ? "" : text.substring(token.end(), close);
        Formula formula;
        if (close >= 0
                && (resolver.isColumn(argument)
                        || (argument.contains("(")
                                && !argument.contains("[")
                                && argument.chars().noneMatch(c -> "+-*/".indexOf(c) >= 0)))) {
            formula = name(lexer.from(token.end()), Names.tidy(argument));
            token = lexer.from(close + 1);
        } else {
            int before = faults.size();
            formula = enclosed();
            if (faults.size() == before && Syntax.degree(formula) != 1) {
                note(name, Text.of("formula.argument"));
            }
        }
        function = null;
        return formula;
    }

    private int closing(int from) {
        int open = 1;
        for (int at = from; at < text.length(); at++) {
            open += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (open == 0) {
                return at;
            }
        }
        return -1;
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

    private Token advance() {
        Token passed = token;
        token = lexer.from(passed.end());
        return passed;
    }

    private FormulaException unexpected() {
        String key =
                switch (token.kind()) {
                    case STRICT -> "formula.strict";
                    case CLOSE -> "formula.unopened";
                    case STRAY -> text.charAt(token.start()) == '^' ? "formula.power" : "formula.bracket";
                    default -> "formula.noOperator";
                };
        return stop(token, Text.of(key));
    }

    private Formula note(Token at, Text fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(FormulaException.at(text, at.start(), fault));
        }
        return UNKNOWN;
    }

    private FormulaException stop(Token at, Text fault) {
        note(at, fault);
        return new FormulaException(faults);
    }
}
