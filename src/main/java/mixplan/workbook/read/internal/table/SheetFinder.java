package mixplan.workbook.read.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Fit;
import org.jspecify.annotations.Nullable;

/** Finds the input sheets among a workbook's own, and speaks up where one of them may be going unread. */
public final class SheetFinder {
    /** Periods and the sheets of the weekly cycle have shapes of their own, and are looked for apart. */
    private static final Set<InputSheet> TABLES = EnumSet.range(InputSheet.PRODUCTS, InputSheet.SETTINGS);

    private final WorkbookFile book;
    private final Notes notes;
    private final Map<InputSheet, String> found = new EnumMap<>(InputSheet.class);
    private final Set<InputSheet> doubtful = new HashSet<>();
    private final Map<String, Grid> tops = new HashMap<>();

    public SheetFinder(WorkbookFile book, Notes notes) {
        this.book = book;
        this.notes = notes;
        for (InputSheet sheet : TABLES) {
            choose(sheet);
        }
        for (InputSheet sheet : TABLES) {
            if (!found.containsKey(sheet)) {
                lookFurther(sheet);
            }
        }
        found.values().stream()
                .filter(book::isHidden)
                .forEach(name -> notes.warn(new Note(name, null, Text.of("read.hiddenSheet"))));
    }

    @Nullable
    public String name(InputSheet sheet) {
        return found.get(sheet);
    }

    /** The sheets that are none of the input tables. */
    public List<String> others() {
        return book.sheetNames().stream()
                .filter(name -> !found.containsValue(name))
                .toList();
    }

    /** Whether a fault has been noted about the sheet's being missing. */
    public boolean isInDoubt(InputSheet sheet) {
        return doubtful.contains(sheet);
    }

    /** That of most of the input sheets' names, or where there are none of any sheet's. */
    public Language language() {
        if (found.isEmpty()) {
            return book.sheetNames().stream().anyMatch(Vocabulary::isCyrillic) ? Language.RU : Language.EN;
        }
        long russian = found.values().stream().filter(Vocabulary::isCyrillic).count();
        boolean first = Vocabulary.isCyrillic(found.values().iterator().next());
        return 2 * russian + (first ? 1 : 0) > found.size() ? Language.RU : Language.EN;
    }

    private void choose(InputSheet sheet) {
        List<String> fitting = new ArrayList<>(named(sheet, Fit.EXACT));
        boolean exact = !fitting.isEmpty();
        for (String name : named(sheet, Fit.SYNONYM)) {
            boolean table = holdsTable(name, sheet);
            if (table && !exact) {
                fitting.add(name);
            } else if (table) {
                notes.warn(new Note(name, null, Text.of("read.secondSheet", fitting.get(0))));
            } else if (!exact && top(name).height() > 0) {
                notes.warn(new Note(
                        name,
                        null,
                        Text.of(
                                "read.sheetWithoutTable",
                                sheet.title(),
                                TableFields.of(sheet).requiredTitles())));
            }
        }
        if (fitting.size() > 1) {
            notes.fault(new Note(
                    fitting.get(1), null, Text.of("read.twoSheets", fitting.get(0), fitting.get(1), sheet.title())));
        }
        if (!fitting.isEmpty()) {
            found.put(sheet, fitting.get(0));
        }
    }

    private void lookFurther(InputSheet sheet) {
        List<String> others = others();
        boolean required = sheet == InputSheet.PRODUCTS || sheet == InputSheet.CRITERIA;
        for (String name : others) {
            if (sheet == InputSheet.PRODUCTS && Vocabulary.namesIngredients(name) && holdsTable(name, sheet)) {
                found.put(sheet, name);
                return;
            }
            boolean misspelt = Vocabulary.misspells(sheet.title(), name)
                    && Vocabulary.stem(name).equals(name)
                    && !Vocabulary.mentions(sheet.title(), name);
            if (misspelt && holdsTable(name, sheet)) {
                found.put(sheet, name);
                notes.warn(new Note(name, null, Text.of("read.misspeltSheet", sheet.title())));
                return;
            }
        }
        for (String name : others) {
            boolean alike = Vocabulary.mentions(sheet.title(), name) || Vocabulary.misspells(sheet.title(), name);
            if (alike && holdsTable(name, sheet) && sheet != InputSheet.RULES && sheet != InputSheet.SETTINGS) {
                notes.fault(new Note(name, null, Text.of("read.renameSheet", sheet.title(), name)));
                doubtful.add(sheet);
                return;
            }
            if (!required && (alike ? holdsTable(name, sheet) : holdsLimits(name, sheet))) {
                notes.warn(new Note(name, null, Text.of("read.unreadSheet", sheet.title())));
            }
        }
        if (required) {
            doubtful.add(sheet);
            Text advice = Names.of(others).suggestion(sheet.title().in(language()), Text.of("read.startFromTemplate"));
            notes.fault(Note.of(Text.of("read.noSheet", sheet.title(), Notes.listed(book.sheetNames()), advice)));
        }
    }

    /** Whether a sheet of any name has the very headers of a table of limits. */
    private boolean holdsLimits(String name, InputSheet sheet) {
        List<Field> telling =
                switch (sheet) {
                    case RESOURCES -> List.of(Field.RESOURCE, Field.AVAILABLE);
                    case RULES -> List.of(Field.RULE, Field.CONDITION);
                    default -> List.of();
                };
        return !telling.isEmpty()
                && header(name, sheet)
                        .filter(header -> telling.stream()
                                .allMatch(field -> header.texts().stream()
                                        .anyMatch(text -> Vocabulary.fit(field, text) == Fit.EXACT)))
                        .isPresent();
    }

    private List<String> named(InputSheet sheet, Fit fit) {
        return book.sheetNames().stream()
                .filter(name -> Vocabulary.fit(sheet, name) == fit)
                .toList();
    }

    private boolean holdsTable(String name, InputSheet sheet) {
        return header(name, sheet).filter(header -> header.isComplete(sheet)).isPresent();
    }

    private Optional<Header> header(String name, InputSheet sheet) {
        return Header.find(top(name), sheet);
    }

    public Grid top(String name) {
        return tops.computeIfAbsent(name, book::top);
    }
}
