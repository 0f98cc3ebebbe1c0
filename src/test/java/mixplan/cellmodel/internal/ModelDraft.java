package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.problem.NoResult;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** A workbook with a Solver model, built with POI alone. */
final class ModelDraft {
    private static final List<String> RELATIONS = List.of("<=", "=", ">=", "int", "bin", "dif");

    private final Workbook book;
    private final Map<String, Integer> constraints = new HashMap<>();
    private Sheet sheet;

    ModelDraft() {
        this(new XSSFWorkbook());
    }

    ModelDraft(Workbook book) {
        this.book = book;
        sheet = book.createSheet("Model");
    }

    /** Chairs and tables: at best 40 and 30, for 3,600. The file holds 10 and 10. */
    static ModelDraft furniture(Workbook book) {
        return new ModelDraft(book)
                .row("B1", "Chairs", "Tables", "Total")
                .row("A2", "Make", 10, 10)
                .row("A3", "Profit", 30, 80, "=SUMPRODUCT(B2:C2,B3:C3)")
                .row("A4", "Wood", 2, 6, "=SUMPRODUCT(B2:C2,B4:C4)", "<=", 260)
                .row("A5", "Hours", 1, 2, "=SUMPRODUCT(B2:C2,B5:C5)", "<=", 100)
                .model("max", "D3", "B2:C2")
                .limit("D4:D5", "<=", "F4:F5");
    }

    static ModelDraft furniture() {
        return furniture(new XSSFWorkbook());
    }

    Workbook book() {
        return book;
    }

    ModelDraft on(String name) {
        sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
        return this;
    }

    Cell cell(String address) {
        CellReference at = new CellReference(address);
        return CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getCol());
    }

    /** Fills cells to the right. Text that starts with = is a formula, and with {= an array formula. */
    ModelDraft row(String first, Object... values) {
        CellReference start = new CellReference(first);
        for (int i = 0; i < values.length; i++) {
            Cell cell = cell(new CellReference(start.getRow(), start.getCol() + i).formatAsString());
            String text = values[i].toString();
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (text.startsWith("{=")) {
                array(cell.getAddress().formatAsString(), text.substring(2, text.length() - 1));
            } else if (text.startsWith("=") && cell instanceof XSSFCell modern) {
                modern.getCTCell().addNewF().setStringValue(text.substring(1));
            } else if (text.startsWith("=")) {
                cell.setCellFormula(text.substring(1));
            } else {
                cell.setCellValue(text);
            }
        }
        return this;
    }

    ModelDraft array(String range, String formula) {
        return group(range, formula, STCellFormulaType.ARRAY);
    }

    ModelDraft shared(String range, String formula) {
        return group(range, formula, STCellFormulaType.SHARED);
    }

    private ModelDraft group(String range, String text, STCellFormulaType.Enum kind) {
        long id = range.hashCode() & 0xffff;
        boolean first = true;
        for (CellAddress at : CellRangeAddress.valueOf(range)) {
            if (first || kind == STCellFormulaType.SHARED) {
                CTCellFormula formula =
                        ((XSSFCell) cell(at.formatAsString())).getCTCell().addNewF();
                formula.setT(kind);
                if (kind == STCellFormulaType.SHARED) {
                    formula.setSi(id);
                }
                if (first) {
                    formula.setRef(range);
                    formula.setStringValue(text);
                }
            }
            first = false;
        }
        return this;
    }

    /** @param goal max, min or the value to reach */
    ModelDraft model(String goal, String objective, String variables) {
        entry("typ", goal.equals("max") ? "1" : goal.equals("min") ? "2" : "3").entry("adj", variables);
        if (!goal.startsWith("m")) {
            entry("val", goal);
        }
        return objective.isEmpty() ? this : entry("opt", objective);
    }

    ModelDraft limit(String left, String relation, String right) {
        int number = constraints.merge(sheet.getSheetName(), 1, Integer::sum);
        return entry("num", "" + number)
                .entry("lhs" + number, left)
                .entry("rel" + number, "" + (RELATIONS.indexOf(relation) + 1))
                .entry("rhs" + number, right);
    }

    /** Addresses in the formula become absolute ones on this sheet. */
    ModelDraft entry(String key, String formula) {
        int scope = book.getSheetIndex(sheet);
        String on = Matcher.quoteReplacement("'" + sheet.getSheetName().replace("'", "''") + "'!");
        String fixed =
                formula.replaceAll("(?<![\\w!:$])(?=[A-Z]+\\d)", on).replaceAll("\\b([A-Z]+)(\\d+)\\b", "\\$$1\\$$2");
        Name name = book.getNames("solver_" + key).stream()
                .filter(each -> each.getSheetIndex() == scope)
                .map(Name.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    Name added = book.createName();
                    added.setSheetIndex(scope);
                    added.setNameName("solver_" + key);
                    return added;
                });
        return define(name, fixed);
    }

    ModelDraft name(String text, String formula) {
        Name name = book.createName();
        name.setNameName(text);
        return define(name, formula);
    }

    /** POI's own setter refuses much that Excel writes. */
    private ModelDraft define(Name name, String formula) {
        if (book instanceof XSSFWorkbook) {
            name.setRefersToFormula(
                    "\"RAW" + HexFormat.of().formatHex(formula.getBytes(StandardCharsets.UTF_8)) + "\"");
        } else {
            name.setRefersToFormula(formula);
        }
        return this;
    }

    /** Stores each formula's value, as POI works it out. */
    ModelDraft calculated() {
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return this;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        if (!(book instanceof XSSFWorkbook)) {
            return out.toByteArray();
        }
        Map<String, byte[]> parts = Answer.parts(out.toByteArray());
        Answer.edit(
                parts,
                "xl/workbook.xml",
                xml -> Pattern.compile("\"RAW(\\w*)\"")
                        .matcher(xml)
                        .replaceAll(raw -> Matcher.quoteReplacement(
                                new String(HexFormat.of().parseHex(raw.group(1)), StandardCharsets.UTF_8)
                                        .replace("&", "&amp;")
                                        .replace("<", "&lt;"))));
        return Answer.zip(parts);
    }

    Path save(Path folder) throws IOException {
        return Files.write(
                Files.createTempFile(folder, "model", book instanceof XSSFWorkbook ? ".xlsx" : ".xls"), bytes());
    }

    Answer solve(Path folder) throws IOException, NoResult {
        return Answer.of(save(folder), null);
    }

    NoResult refusal(Path folder) {
        return catchThrowableOfType(NoResult.class, () -> solve(folder));
    }
}
