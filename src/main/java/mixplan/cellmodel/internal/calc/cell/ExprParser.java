package mixplan.cellmodel.internal.calc.cell;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.spreadsheet.internal.grid.ExcelTable;
import mixplan.spreadsheet.internal.grid.SharedFormulas;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;

/** Turns formula text into a tree, by POI's parser. */
final class ExprParser {
    /** How files spell the functions that are newer than their format. */
    private static final Pattern PREFIXES = Pattern.compile("^(_XLFN\\.|_XLWS\\.)+");

    private final ParsingOutline outline;

    /** The powers of the formula in hand that stand in no brackets of their own. */
    private final Set<Expr> barePowers = Collections.newSetFromMap(new IdentityHashMap<>());

    ExprParser(List<ExcelTable> tables) {
        outline = new ParsingOutline(tables);
    }

    /** @param row that of the formula's cell, which a table's "this row" means */
    Expr parse(String text, int row) {
        try {
            Deque<Expr> stack = new ArrayDeque<>();
            for (Ptg token : tokens(text, row)) {
                take(token, stack, row);
            }
            return stack.pop();
        } catch (RuntimeException | StackOverflowError beyondPoi) {
            return new Expr.Unparsed(text);
        } finally {
            barePowers.clear();
        }
    }

    /** A shared formula's text as it reads in another cell. */
    String moved(String text, int row, int down, int across) {
        Ptg[] tokens = tokens(text, row);
        for (Ptg token : tokens) {
            if (token instanceof Pxg on
                    && on.getSheetName() != null
                    && on.getSheetName().startsWith(ParsingOutline.OF_TABLE)) {
                on.setSheetName(on.getSheetName().substring(1));
            } else {
                SharedFormulas.move(token, down, across);
            }
        }
        return FormulaRenderer.toFormulaString(outline, tokens);
    }

    private Ptg[] tokens(String text, int row) {
        return FormulaParser.parse(text, outline, FormulaType.CELL, 0, row);
    }

    private void take(Ptg token, Deque<Expr> stack, int row) {
        if (token instanceof AttrPtg attribute && attribute.isSum()) {
            stack.push(new Expr.Applied("SUM", List.of(stack.pop())));
        } else if (token instanceof OperationPtg operation) {
            Expr[] arguments = new Expr[operation.getNumberOfOperands()];
            for (int i = arguments.length - 1; i >= 0; i--) {
                arguments[i] = stack.pop();
            }
            stack.push(applied(operation, List.of(arguments), row));
        } else if (token instanceof ParenthesisPtg) {
            barePowers.remove(stack.peek());
        } else if (!(token instanceof ControlPtg || token instanceof MemFuncPtg || token instanceof MemAreaPtg)) {
            stack.push(operand(token));
        }
    }

    private Expr applied(OperationPtg operation, List<Expr> arguments, int row) {
        if (!(operation instanceof AbstractFunctionPtg function)) {
            if (operation instanceof UnaryMinusPtg) {
                return negated(arguments.get(0));
            }
            if (operation instanceof PowerPtg) {
                return power(arguments.get(0), arguments.get(1));
            }
            String[] nothing = new String[arguments.size()];
            Arrays.fill(nothing, "");
            return operation instanceof UnaryPlusPtg
                    ? arguments.get(0)
                    : new Expr.Applied(operation.toFormulaString(nothing), arguments);
        }
        if (!function.isExternalFunction()) {
            return new Expr.Applied(function.getName(), arguments);
        }
        String name = PREFIXES.matcher(((Expr.Named) arguments.get(0)).name().toUpperCase(Locale.ROOT))
                .replaceFirst("");
        // Google Sheets exports a formula that Excel lacks as text inside this function.
        if (name.equals("__XLUDF.DUMMYFUNCTION")) {
            return arguments.get(1) instanceof Expr.Literal text
                    ? parse(text.value().toString(), row)
                    : new Expr.Unparsed(name);
        }
        return new Expr.Applied(name, arguments.subList(1, arguments.size()));
    }

    /** To Excel, -2^2 is 4; POI takes the power first. */
    private Expr negated(Expr operand) {
        return operand instanceof Expr.Applied power && barePowers.contains(power)
                ? power(negated(power.arguments().get(0)), power.arguments().get(1))
                : new Expr.Applied("-", List.of(operand));
    }

    /** Powers go from left to right, also after a sign, as in 2^-1^2. */
    private Expr power(Expr base, Expr exponent) {
        if (exponent instanceof Expr.Applied next && barePowers.contains(next)) {
            return power(power(base, next.arguments().get(0)), next.arguments().get(1));
        }
        Expr power = new Expr.Applied("^", List.of(base, exponent));
        barePowers.add(power);
        return power;
    }

    private Expr operand(Ptg token) {
        if (token instanceof Pxg elsewhere && elsewhere.getExternalWorkbookNumber() > 0) {
            return new Expr.Linked();
        }
        if (token instanceof NamePtg name) {
            return new Expr.Named("", outline.getNameText(name));
        }
        if (token instanceof NameXPxg name) {
            return new Expr.Named(Objects.toString(name.getSheetName(), ""), name.getNameName());
        }
        if (token instanceof RefPtgBase || token instanceof AreaPtgBase) {
            return range(token);
        }
        if (token instanceof ArrayPtg array) {
            Object[][] rows = array.getTokenArrayValues();
            return new Expr.Literal(Matrix.of(
                    rows.length,
                    rows[0].length,
                    (row, column) -> rows[row][column] instanceof ErrorConstant error
                            ? ErrorEval.valueOf(error.getErrorCode())
                            : rows[row][column]));
        }
        return token instanceof MissingArgPtg ? new Expr.Omitted() : new Expr.Literal(literal(token));
    }

    private static Object literal(Ptg token) {
        if (token instanceof IntPtg whole) {
            return (double) whole.getValue();
        }
        if (token instanceof NumberPtg number) {
            return number.getValue();
        }
        if (token instanceof StringPtg text) {
            return text.getValue();
        }
        if (token instanceof BoolPtg truth) {
            return truth.getValue();
        }
        return token instanceof ErrPtg error ? ErrorEval.valueOf(error.getErrorCode()) : ErrorEval.REF_INVALID;
    }

    private static Expr range(Ptg token) {
        String named = token instanceof Pxg3D on ? Objects.toString(on.getSheetName(), "") : "";
        boolean moves = !named.startsWith(ParsingOutline.OF_TABLE);
        String first = moves ? named : named.substring(1);
        String last = token instanceof Pxg3D on && on.getLastSheetName() != null ? on.getLastSheetName() : first;
        if (token instanceof RefPtgBase cell) {
            Expr.Edge row = new Expr.Edge(cell.getRow(), cell.isRowRelative());
            Expr.Edge column = new Expr.Edge(cell.getColumn(), cell.isColRelative());
            return new Expr.Range(first, last, row, column, row, column);
        }
        AreaPtgBase area = (AreaPtgBase) token;
        return new Expr.Range(
                first,
                last,
                new Expr.Edge(area.getFirstRow(), moves && area.isFirstRowRelative()),
                new Expr.Edge(area.getFirstColumn(), moves && area.isFirstColRelative()),
                new Expr.Edge(area.getLastRow(), moves && area.isLastRowRelative()),
                new Expr.Edge(area.getLastColumn(), moves && area.isLastColRelative()));
    }
}
