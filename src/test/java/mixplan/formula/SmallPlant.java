package mixplan.formula;

import java.util.List;
import mixplan.problem.Sparse;

/** Five products, one resource and three columns for formulas to name. */
record SmallPlant(Names products, Names resources, Names criteria, Names headers) implements Scope {
    private static final List<Sparse> COLUMNS =
            List.of(Sparse.of(10, 20, 30), Sparse.of(4, 5, 6), Sparse.of(100, 0, 300), Sparse.EMPTY);

    static SmallPlant with(List<String> criteria) {
        return new SmallPlant(
                Names.of(List.of("A", "Ёлка 2", "Rollers (modified)", "A-100", "7", "Pipe [20]", "Oven")),
                Names.of(List.of("Labour", "Oven")),
                Names.of(criteria),
                Names.of(List.of("Price", "Unit cost", "Set-up (RUB)", "Nothing")));
    }

    @Override
    public List<Integer> columns(String name) {
        return headers.indexOf(name) < 0 ? List.of() : List.of(headers.indexOf(name));
    }

    @Override
    public Sparse column(int column) {
        return COLUMNS.get(column);
    }

    @Override
    public Sparse use(int resource) {
        return Sparse.of(1, 2, 3);
    }

    @Override
    public Numeral number(String word) {
        return word.matches("\\d+(\\.\\d+)?(e[-+]?\\d{1,3})? ?%?")
                ? new Numeral(Double.parseDouble(word.replace("%", "")) / (word.endsWith("%") ? 100 : 1), word, null)
                : null;
    }
}
