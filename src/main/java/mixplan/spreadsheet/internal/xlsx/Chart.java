package mixplan.spreadsheet.internal.xlsx;

import com.samskivert.mustache.Mustache;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import org.jspecify.annotations.Nullable;

/**
 * A native chart: horizontal bars, with axes a scatter, or over time columns and lines. Its part comes from {@code chart.xml}, which reads these
 * records by name, and holds a copy of the data for programs that do not recalculate.
 */
public record Chart(
        String title, List<Series> series, @Nullable Axes axes, boolean overTime) {
    private static final com.samskivert.mustache.Template PART = Mustache.compiler()
            .withEscaper(XmlOutput::escaped)
            .compile(TextFiles.text("chart.xml").replaceAll("\n *", ""));

    /** A scatter's two axes. */
    public record Axes(Axis across, Axis up) {}

    /** An axis with its title, its number format, its ends and the step between its labels. */
    public record Axis(String caption, String format, String low, String high, String step) {
        /** Long labels fit side by side up to about this many steps. */
        private static final int STEPS = 4;

        /** An axis that ends on round figures just outside the values. */
        public static Axis spanning(String caption, boolean percent, DoubleStream values) {
            DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
            double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
            double span = all.getMax() - all.getMin() > Noise.SIMPLEX * size
                    ? all.getMax() - all.getMin()
                    : size > 0 ? size : 1;
            int exponent = (int) Math.floor(Math.log10(span / STEPS));
            double mantissa = span / STEPS / Math.pow(10, exponent);
            BigDecimal step = BigDecimal.valueOf(
                            mantissa <= 1.2 ? 1 : mantissa <= 2.4 ? 2 : mantissa <= 6 ? 5 : 10, -exponent)
                    .stripTrailingZeros();
            double low = all.getMin() >= 0 ? Math.max(0, all.getMin() - span / 30) : all.getMin() - span / 30;
            int decimals = step.scale() - (percent ? 2 : 0);
            String format = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "") + (percent ? "%" : "");
            return new Axis(
                    shortened(caption),
                    decimals > 6 || size >= 1e12 ? Digits.SCIENTIFIC.code : format,
                    times(step, Math.floor(low / step.doubleValue())),
                    times(step, Math.ceil((all.getMax() + span / 30) / step.doubleValue())),
                    times(step, 1));
        }

        private static String times(BigDecimal step, double count) {
            return Addresses.digits(step.multiply(BigDecimal.valueOf(count)).doubleValue());
        }
    }

    /**
     * One row of bars, one line or one marked point.
     *
     * @param name the cell that holds it
     * @param symbol a scatter's marker, or empty for a line through small dots; over time, a line's marker, or empty for
     *     columns
     */
    public record Series(int index, Data name, int rgb, String symbol, Data across, Data values) {
        String colour() {
            return Integer.toHexString(1 << 24 | rgb).substring(1).toUpperCase(Locale.ROOT);
        }

        boolean marked() {
            return !symbol.isEmpty();
        }
    }

    /** Cells down a column or along a row, with those of their values that are not blank. */
    public record Data(String cells, int count, List<Point> points) {
        /** The same values in cells along a row. */
        public Data along(String sheet, int firstColumn, int row) {
            return new Data(
                    Addresses.on(sheet) + "$" + Addresses.column(firstColumn) + "$" + row + ":$"
                            + Addresses.column(firstColumn + count - 1) + "$" + row,
                    count,
                    points);
        }

        public static Data text(String sheet, int column, int row, String text) {
            return texts(sheet, column, row, List.of(text));
        }

        public static Data texts(String sheet, int column, int firstRow, List<String> texts) {
            return new Data(
                    Addresses.on(sheet) + Addresses.down(column, firstRow, texts.size()),
                    texts.size(),
                    IntStream.range(0, texts.size())
                            .mapToObj(i -> new Point(i, XmlOutput.stored(texts.get(i))))
                            .toList());
        }

        public static Data numbers(String sheet, int column, int firstRow, double... numbers) {
            return new Data(
                    Addresses.on(sheet) + Addresses.down(column, firstRow, numbers.length),
                    numbers.length,
                    IntStream.range(0, numbers.length)
                            .filter(i -> Double.isFinite(numbers[i]))
                            .mapToObj(i -> new Point(i, Addresses.digits(numbers[i])))
                            .toList());
        }
    }

    /** One stored value. */
    record Point(int place, String value) {}

    public Chart {
        title = shortened(title);
    }

    public Chart(String title, List<Series> series, @Nullable Axes axes) {
        this(title, series, axes, false);
    }

    /** Excel takes 255 characters in a title, and far fewer fit. */
    private static String shortened(String text) {
        return XmlOutput.legal(text.length() > 100 ? text.substring(0, 99) + "…" : text);
    }

    boolean bars() {
        return axes == null && !overTime;
    }

    boolean scatter() {
        return axes != null;
    }

    /** Bars start at 0 unless one runs below it; left to itself, a spreadsheet may cut off their common part. */
    boolean fromZero() {
        return series.stream()
                .flatMap(bars -> bars.values().points().stream())
                .noneMatch(point -> point.value().startsWith("-"));
    }

    /** Bars that stay near or below 100 % get the same scale on every chart. */
    boolean withinWhole() {
        return series.stream()
                .flatMap(bars -> bars.values().points().stream())
                .allMatch(point -> Double.parseDouble(point.value()) <= 1.05);
    }

    String xml() {
        return PART.execute(this);
    }
}
