package mixplan.workbook.mark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The user's own workbook with each faulty cell coloured and annotated, and a last sheet that lists them all. */
public final class MarkedWorkbook {
    /** POI's comments take quadratic time; the list still has every fault. */
    private static final int MOST_MARKS = 500;

    private static final int[] WIDTHS = {20, 10, 110};
    private static final int LONGEST_CELL = 32_000;

    private final Workbook workbook;
    private final Language language;
    private final Map<String, List<CellRangeAddress>> merges = new HashMap<>();

    private MarkedWorkbook(Workbook workbook, Language language) {
        this.workbook = workbook;
        this.language = language;
    }

    /**
     * Writes the marked copy in the format of the input, and leaves the stream open.
     *
     * @return the copy's extension without a dot (xlsx, xlsm or xls); empty, with nothing written, where no problem has
     *     a cell or the file cannot be opened for editing
     * @throws IOException where the stream cannot be written
     */
    public static Optional<String> write(Path input, List<Note> problems, Language language, OutputStream out)
            throws IOException {
        return write(input, problems, List.of(), language, out);
    }

    /** The same, with the warnings marked in another colour and listed under the faults. */
    public static Optional<String> write(
            Path input, List<Note> problems, List<Note> warnings, Language language, OutputStream out)
            throws IOException {
        if (problems.stream().noneMatch(note -> note.cell() != null)) {
            return Optional.empty();
        }
        byte[] copy;
        String extension;
        try {
            Copy opened = Copy.open(input);
            try (Workbook workbook = opened.workbook()) {
                new MarkedWorkbook(workbook, language)
                        .mark(
                                problems,
                                Stream.concat(
                                                warnings.stream(),
                                                opened.wasSigned()
                                                        ? Stream.of(Note.of(Text.of("mark.unsigned")))
                                                        : Stream.empty())
                                        .distinct()
                                        .toList());
                copy = opened.bytes();
                extension =
                        workbook instanceof XSSFWorkbook modern ? (modern.isMacroEnabled() ? "xlsm" : "xlsx") : "xls";
            }
        } catch (IOException | RuntimeException cannotBeEdited) {
            return Optional.empty();
        }
        out.write(copy);
        return Optional.of(extension);
    }

    private void mark(List<Note> faults, List<Note> warnings) {
        List<Note> problems = Stream.concat(
                        faults.stream(),
                        warnings.stream()
                                .map(note -> new Note(note.sheet(), note.cell(), Text.of("mark.warning", note.text()))))
                .toList();
        Set<List<String>> faulty =
                faults.stream().filter(this::hasCell).map(this::place).collect(Collectors.toSet());
        Marks marks = new Marks(workbook);
        workbook.forEach(marks::clear);
        Map<List<String>, String> byCell = new LinkedHashMap<>();
        for (Note note : problems) {
            if (hasCell(note)) {
                byCell.merge(place(note), note.text().in(language), (one, other) -> one + "\n" + other);
            }
        }
        byCell.entrySet().stream().limit(MOST_MARKS).forEach(entry -> {
            Sheet sheet = workbook.getSheet(entry.getKey().get(0));
            workbook.setSheetVisibility(workbook.getSheetIndex(sheet), SheetVisibility.VISIBLE);
            marks.mark(
                    sheet,
                    new CellAddress(entry.getKey().get(1)),
                    entry.getValue(),
                    faulty.contains(entry.getKey()) ? Marks.Kind.FAULT : Marks.Kind.WARNING);
        });
        workbook.forEach(sheet -> sheet.setSelected(false));
        Sheet list = list(problems);
        if (!warnings.isEmpty()) {
            list.createRow(1)
                    .createCell(0)
                    .setCellValue(Text.of("mark.adviceOnWarnings").in(language));
        }
        list.setSelected(true);
        workbook.setSheetVisibility(workbook.getSheetIndex(list), SheetVisibility.VISIBLE);
        workbook.setActiveSheet(workbook.getSheetIndex(list));
        if (list instanceof XSSFSheet modern) {
            XlsxRepairs.afterEditing(modern);
        }
    }

    private List<String> place(Note note) {
        String sheet = requireNonNull(note.sheet());
        return List.of(sheet, shown(workbook.getSheet(sheet), new CellAddress(note.cell())));
    }

    /** An earlier list is emptied and used again: beside a module sheet, POI would remove the wrong sheet. */
    private Sheet emptyList() {
        String title = Text.of("mark.sheet").in(language);
        Sheet earlier = Stream.concat(Stream.of(language), Stream.of(Language.values()))
                .map(any -> workbook.getSheet(Text.of("mark.sheet").in(any)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (earlier == null) {
            return workbook.createSheet(title);
        }
        for (int r = earlier.getLastRowNum(); r >= 0; r--) {
            Row row = earlier.getRow(r);
            if (row != null) {
                row.forEach(Cell::removeHyperlink);
                earlier.removeRow(row);
            }
        }
        if (earlier instanceof XSSFSheet modern) {
            XlsxRepairs.rename(modern, title);
        } else {
            workbook.setSheetName(workbook.getSheetIndex(earlier), title);
        }
        return earlier;
    }

    private Sheet list(List<Note> problems) {
        Sheet sheet = emptyList();
        CellStyle bold = style(font -> font.setBold(true));
        CellStyle plain = style(font -> {});
        CellStyle link = style(font -> {
            font.setUnderline(Font.U_SINGLE);
            font.setColor(IndexedColors.BLUE.getIndex());
        });
        sheet.createRow(0).createCell(0).setCellValue(Text.of("mark.advice").in(language));
        Row header = sheet.createRow(2);
        for (int column = 0; column < WIDTHS.length; column++) {
            put(header, column, Text.of("mark.column" + column).in(language), bold);
            sheet.setColumnWidth(column, 256 * WIDTHS[column]);
        }
        sheet.createFreezePane(0, 3);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
        for (Note note : problems) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            String message = note.text().in(language);
            put(row, 0, Objects.toString(note.sheet(), ""), plain);
            Cell address = put(row, 1, Objects.toString(note.cell(), ""), hasCell(note) ? link : plain);
            put(row, 2, message.substring(0, Math.min(message.length(), LONGEST_CELL)), plain);
            row.setHeightInPoints(3 + 15 * Math.min(25, 1 + message.length() / WIDTHS[2]));
            if (hasCell(note)) {
                Hyperlink jump = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
                jump.setAddress("'" + requireNonNull(note.sheet()).replace("'", "''") + "'!" + note.cell());
                address.setHyperlink(jump);
            }
        }
        return sheet;
    }

    /** Of merged cells only the first shows its colour and its comment. */
    private String shown(Sheet sheet, CellAddress cell) {
        return merges.computeIfAbsent(sheet.getSheetName(), name -> sheet.getMergedRegions()).stream()
                .filter(merge -> merge.isInRange(cell))
                .map(merge -> new CellAddress(merge.getFirstRow(), merge.getFirstColumn()))
                .findFirst()
                .orElse(cell)
                .formatAsString();
    }

    private boolean hasCell(Note note) {
        return note.cell() != null && note.sheet() != null && workbook.getSheet(note.sheet()) != null;
    }

    private CellStyle style(Consumer<Font> dress) {
        Font font = workbook.createFont();
        dress.accept(font);
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    private static Cell put(Row row, int column, String text, CellStyle style) {
        Cell cell = row.createCell(column);
        cell.setCellValue(text);
        cell.setCellStyle(style);
        return cell;
    }
}
