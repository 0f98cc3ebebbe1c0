package mixplan.workbook.read.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/**
 * A unit as it was written, parted where it says per what.
 *
 * @param own empty where none was written
 * @param inCell whether it stands in a column of units, and so is one for certain; the end of a header may be a remark
 */
public record Unit(String own, String per, boolean inCell) {
    public static final Unit NONE = new Unit("", "", false);

    /** Of each unit that can be converted, in the smallest of its dimension. A day has no fixed number of working hours. */
    private static final Map<String, BigDecimal> SIZES = Stream.of(
                    "mass.mg=1 mass.g=1e3 mass.kg=1e6 mass.q=1e8 mass.t=1e9 mass.oz=28349.523125 mass.lb=453592.37",
                    "volume.ml=1 volume.l=1e3 volume.dal=1e4 volume.hl=1e5 volume.m3=1e6",
                    "length.mm=1 length.cm=10 length.m=1e3 length.km=1e6 length.inch=25.4 length.ft=304.8",
                    "time.s=1 time.min=60 time.h=3600")
            .flatMap(line -> Stream.of(line.split(" ", -1)))
            .map(pair -> pair.split("=", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> new BigDecimal(pair[1])));

    private static final Pattern COUNT = Pattern.compile("^(?:\\d{1,3}(?:[ ,.]\\d{3})+|\\d+)(?![.,]?\\d)");

    private static final Pattern SLASHED = Pattern.compile("(\\p{L}+)\\.?/(\\p{L}+)");

    /** Words that differ only after so many letters are one unit, as box and boxes are. */
    private static final int STEM = 3;

    public static Unit ofHeader(String header) {
        return of(Vocabulary.unit(header), false);
    }

    /** The same for one of our columns, whose very name may be a unit. */
    public static Unit ofField(String header) {
        Unit headed = ofHeader(header);
        return headed.isTelling()
                ? headed
                : UnitText.words(Vocabulary.stem(header))
                        .filter(Word.NAMED_UNIT::is)
                        .findFirst()
                        .map(word -> new Unit(Names.key(word), headed.per(), false))
                        .orElse(headed);
    }

    public static Unit of(String text, boolean inCell) {
        // Man/hours are hours.
        String typed = NumberText.isDash(text)
                ? ""
                : SLASHED.matcher(Names.tidy(text))
                        .replaceAll(pair -> isFiller(pair.group(1))
                                        && UnitText.named(Names.key(pair.group(2)))
                                                .startsWith("time")
                                ? "$1-$2"
                                : "$0");
        UnitText parts = UnitText.of(typed);
        return new Unit(
                UnitText.bare(
                        typed.substring(0, Math.min(typed.length(), parts.own().length()))),
                UnitText.bare(parts.per()),
                inCell);
    }

    private static boolean isFiller(String word) {
        return UnitText.named(Names.key(word)).isEmpty() && Word.FILLER.is(word);
    }

    /** Each part that this one lacks, from the other. */
    public Unit or(Unit other) {
        return own.isEmpty() && per.isEmpty()
                ? other
                : new Unit(own.isEmpty() ? other.own : own, per.isEmpty() ? other.per : per, !own.isEmpty() && inCell);
    }

    /** Without what follows "per". */
    public Unit above() {
        return per.isEmpty() ? this : new Unit(own, "", inCell);
    }

    /** What follows "per", as a unit of its own. */
    public Unit below() {
        return new Unit(per, "", false);
    }

    /** The length of time that it is per, or null. */
    public @Nullable Span rate() {
        return Span.in(per);
    }

    /** Whether it is per some time, be that a shift or an hour. */
    public boolean isPerTime() {
        return rate() != null || UnitText.kinds(per).containsKey("time") || Word.WORK_TIME.isIn(per);
    }

    /** Whether it says anything of a figure's size. A header's "units" or "2027" does not. */
    public boolean isTelling() {
        return !own.isEmpty() && (inCell || !kinds().isEmpty());
    }

    public boolean isMeasure() {
        return size().isPresent();
    }

    private Map<String, String> kinds() {
        return UnitText.kinds(Names.key(own));
    }

    /** Its dimension and size, where it is one known unit, perhaps so many times over. */
    private Optional<Map.Entry<String, BigDecimal>> size() {
        String key = Names.key(own);
        String rest = COUNT.matcher(key).replaceFirst("");
        List<String> units = UnitText.words(rest)
                .filter(word -> !isFiller(word))
                .map(UnitText::named)
                .toList();
        boolean scaled = units.size() == 2 && units.get(0).startsWith("scale") && rest.equals(key);
        String unit = units.size() == (scaled ? 2 : 1) ? units.get(units.size() - 1) : "";
        BigDecimal size = SIZES.get(unit);
        return size == null || rest.matches(".*(?<!\\p{L})\\d.*")
                ? Optional.empty()
                : Optional.of(Map.entry(
                        unit.substring(0, unit.indexOf('.')), size.multiply(BigDecimal.valueOf(UnitText.count(key)))));
    }

    /** How many of the other unit this one is; empty where that cannot be told. */
    public Optional<BigDecimal> in(Unit other) {
        return size().flatMap(from -> other.size()
                .filter(to -> to.getKey().equals(from.getKey()))
                .map(to -> from.getValue().divide(to.getValue(), MathContext.DECIMAL128)));
    }

    /** Whether figures in the two would be wrong to add as they stand, as far as that can be told. */
    public boolean differsFrom(Unit other) {
        if (!isTelling() || !other.isTelling()) {
            return false;
        }
        Optional<BigDecimal> factor = in(other);
        if (factor.isPresent()) {
            return factor.get().compareTo(BigDecimal.ONE) != 0;
        }
        if (UnitText.count(Names.key(own)) != UnitText.count(Names.key(other.own))) {
            return true;
        }
        if (!kinds().isEmpty() || !other.kinds().isEmpty()) {
            return !kinds().equals(other.kinds());
        }
        String one = Names.outline(own);
        String two = Names.outline(other.own);
        return !(one.equals(two)
                || one.regionMatches(0, two, 0, STEM)
                || (Word.PIECES.isIn(own) && Word.PIECES.isIn(other.own)));
    }

    /** As an argument of a message. */
    public String shown() {
        return per.isEmpty() ? own : own + "/" + per;
    }
}
