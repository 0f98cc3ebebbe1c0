package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.formula.Scope;
import mixplan.plant.internal.PlantProgram;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.groups.Groups;
import mixplan.workbook.read.internal.figures.OwnColumns;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notation;
import mixplan.workbook.read.internal.table.NumberText;
import org.jspecify.annotations.Nullable;

/** A workbook's products, resources, criteria, columns, groups and constants, as its formulas see them. */
public final class PlantScope implements Scope {
    private final PlantProgram program;
    private final Known names;
    private final OwnColumns ofProducts;
    private final @Nullable OwnColumns ofResources;
    private final Groups groups;
    private final Notation notation;
    private final Set<Integer> groupColumns = new HashSet<>();
    private final Set<Formula.Named> usedConstants = new HashSet<>();

    /** What has a name in the workbook. Constants are by the key of their name. */
    public record Known(Names products, Names resources, Names criteria, Map<String, Formula.Named> constants) {}

    public PlantScope(
            PlantProgram program,
            OwnColumns ofProducts,
            Known names,
            @Nullable OwnColumns ofResources,
            Notation notation) {
        this.program = program;
        this.names = names;
        this.ofResources = ofResources;
        this.notation = notation;
        this.ofProducts = ofProducts;
        groups = new Groups(
                ofProducts.sheet().columns(),
                ofProducts.sheet().rows().stream().map(InputRow::cells).toList());
    }

    /** Whether a formula or a resource has read one of the user's own columns. */
    public boolean isUsed(InputTable table, int column) {
        return table.kind() == InputSheet.PRODUCTS
                ? ofProducts.isUsed(column) || groupColumns.contains(column)
                : table.kind() == InputSheet.RESOURCES && ofResources != null && ofResources.isUsed(column);
    }

    public boolean isUsed(Formula.Named constant) {
        return usedConstants.contains(constant);
    }

    /** Warns, once, of the blanks in a column of Products that a criterion reads for all of them. */
    public void warnOfBlanks(Formula.Summed sum, String criterion) {
        if (sum.column() >= 0 && sum.among().isAll() && !sum.measure().isOfResources()) {

            ofProducts.warnOfBlanks(sum.column(), criterion, product -> program.counts(sum.measure(), product));
        }
    }

    @Override
    public Names products() {
        return names.products();
    }

    @Override
    public Names resources() {
        return names.resources();
    }

    @Override
    public Names criteria() {
        return names.criteria();
    }

    @Override
    public Names headers() {
        return ofProducts.headers();
    }

    @Override
    public List<Integer> columns(String name) {
        return ofProducts.named(name);
    }

    @Override
    public List<Integer> resourceColumns(String name) {
        return ofResources == null ? List.of() : ofResources.named(name);
    }

    @Override
    public List<Formula.Among> groups(String name) {
        return groups.named(name);
    }

    @Override
    public Formula.@Nullable Named constant(String name) {
        Formula.Named constant = names.constants().get(Names.key(name));
        Optional.ofNullable(constant).ifPresent(usedConstants::add);
        return constant;
    }

    @Override
    public int variables() {
        return program.size();
    }

    @Override
    public int periods() {
        return program.plant().hasPeriods() ? program.plant().periods().size() : 0;
    }

    @Override
    public Sparse column(int column) {
        return ofProducts.figures(column);
    }

    @Override
    public Sparse use(int resource) {
        return linear(new Formula.Summed(Formula.Measure.USE, -1, Formula.Among.one(resource)), -1)
                .perUnit();
    }

    @Override
    public Linear linear(Formula.Summed sum, int period) {
        if (period < 0) {
            return Linear.sum(IntStream.range(0, program.plant().periods().size())
                    .mapToObj(t -> linear(sum, t))
                    .toList());
        }
        boolean resources = sum.measure().isOfResources();
        Sparse figures = sum.column() < 0
                ? null
                : (sum.measure().hasResourceColumn() ? requireNonNull(ofResources) : ofProducts)
                        .figures(sum.column(), period);
        if (sum.measure() == Formula.Measure.TAKEN) {
            BitSet chosen = new BitSet();
            members(sum.among(), products().size()).forEach(chosen::set);
            return program.taken(requireNonNull(figures), chosen::get, period);
        }
        if (sum.among().isAll() && figures != null) {
            return program.term(sum.measure(), figures, period);
        }
        Sparse.Builder amounts = new Sparse.Builder();
        members(sum.among(), resources ? resources().size() : products().size())
                .forEach(item -> amounts.add(item, figures == null ? 1 : figures.get(item)));
        return program.term(sum.measure(), amounts.build(), period);
    }

    private IntStream members(Formula.Among among, int all) {
        if (!among.isGroup()) {
            return among.isAll() ? IntStream.range(0, all) : IntStream.of(among.item());
        }
        groupColumns.add(among.column());
        Sparse members = groups.members(among);
        return IntStream.range(0, members.size()).map(members::index);
    }

    /** A doubtful number is spelt anew, since the cells that settled it go into the result as plain numbers. */
    @Override
    public @Nullable Numeral number(String word) {
        NumberText number = word.isEmpty() || Character.isLetter(word.charAt(0)) ? null : NumberText.parse(word);
        if (number == null) {
            return null;
        }
        double value = notation.settleInFormula(number);
        if (Double.isNaN(value)) {
            Text doubt = Text.of(
                    "formula.doubtfulNumber", word, Cells.plain(number.grouped()), unmistakable(number.value()));
            return new Numeral(value, word, doubt);
        }
        if (Math.abs(value) > ReadLimits.LARGEST) {
            return new Numeral(value, word, Text.of("formula.tooLarge", Names.brief(word)));
        }
        boolean respell = number.marks() == NumberText.Marks.DOUBTFUL_COMMA || value != number.value();
        return new Numeral(value, respell ? unmistakable(value) : word, null);
    }

    private static String unmistakable(double value) {
        String plain = Cells.plain(value);
        return plain.indexOf('.') > 0 && plain.indexOf('.') == plain.length() - 4 ? plain + "0" : plain;
    }
}
