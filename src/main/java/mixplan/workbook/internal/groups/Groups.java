package mixplan.workbook.internal.groups;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.Table;
import org.jspecify.annotations.Nullable;

/** The groups of products: each text in a column of the user's own names the products that have it. */
public final class Groups {
    private final List<Table.Column> columns;
    private final List<@Nullable Object[]> rows;
    private final Map<Integer, Map<String, Sparse>> byColumn = new HashMap<>();

    public Groups(List<Table.Column> columns, List<@Nullable Object[]> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** One for each column that has the text, unless an earlier column gives it the same members. */
    public List<Formula.Among> named(String name) {
        Map<Sparse, Formula.Among> found = new LinkedHashMap<>();
        for (int column = 0; column < columns.size() && name.chars().anyMatch(Character::isLetter); column++) {
            Sparse members =
                    columns.get(column).field() == null || columns.get(column).field() == Field.SOURCE
                            ? of(column).get(Names.key(name))
                            : null;
            if (members != null) {
                found.putIfAbsent(
                        members, new Formula.Among(-1, column, Cells.text(rows.get(members.index(0))[column])));
            }
        }
        return List.copyOf(found.values());
    }

    /** 1 for each product of the group. */
    public Sparse members(Formula.Among group) {
        return of(group.column()).getOrDefault(Names.key(group.value()), Sparse.EMPTY);
    }

    private Map<String, Sparse> of(int column) {
        return byColumn.computeIfAbsent(column, key -> {
            Map<String, Sparse.Builder> groups = new HashMap<>();
            for (int j = 0; j < rows.size(); j++) {
                Object cell = rows.get(j)[column] instanceof Cells.Merged merged ? merged.value() : rows.get(j)[column];
                if (cell instanceof String text) {
                    groups.computeIfAbsent(Names.key(text), name -> new Sparse.Builder())
                            .add(j, 1);
                }
            }
            return groups.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, group -> group.getValue().build()));
        });
    }
}
