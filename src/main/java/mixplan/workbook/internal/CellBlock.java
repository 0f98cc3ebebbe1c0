package mixplan.workbook.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.problem.Source;

/** A rectangle of cells, with both corners. Rows and columns count from 0. Jobs store it: rename nothing. */
public record CellBlock(String sheet, int top, int left, int bottom, int right) {
    /** Past this many, one rectangle around those of each sheet stands for them. */
    private static final int MOST = 10_000;

    /** Such as {@code B5:D5}. */
    public String range() {
        return address(top, left) + ":" + address(bottom, right);
    }

    public static String address(int row, int column) {
        return Source.letters(column) + (row + 1);
    }

    /** The same cells in fewer rectangles. */
    public static List<CellBlock> joined(Stream<CellBlock> blocks) {
        return joinedDown(joinedDown(blocks).stream().map(CellBlock::turned)).stream()
                .map(CellBlock::turned)
                .toList();
    }

    /** A short list that takes in all these cells, and perhaps others. */
    public static List<CellBlock> covering(Stream<CellBlock> blocks) {
        List<CellBlock> exact = joined(blocks);
        return exact.size() <= MOST
                ? exact
                : List.copyOf(exact.stream()
                        .collect(Collectors.toMap(CellBlock::sheet, block -> block, CellBlock::around, TreeMap::new))
                        .values());
    }

    private static List<CellBlock> joinedDown(Stream<CellBlock> blocks) {
        Deque<CellBlock> joined = new ArrayDeque<>();
        blocks.sorted(Comparator.comparing(CellBlock::sheet)
                        .thenComparingInt(CellBlock::left)
                        .thenComparingInt(CellBlock::right)
                        .thenComparingInt(CellBlock::top))
                .forEachOrdered(next -> joined.add(
                        !joined.isEmpty() && joined.getLast().runsInto(next)
                                ? joined.removeLast().around(next)
                                : next));
        return List.copyOf(joined);
    }

    private boolean runsInto(CellBlock next) {
        return sheet.equals(next.sheet) && left == next.left && right == next.right && bottom + 1 >= next.top;
    }

    private CellBlock around(CellBlock other) {
        return new CellBlock(
                sheet,
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    private CellBlock turned() {
        return new CellBlock(sheet, /* top= */ left, /* left= */ top, /* bottom= */ right, /* right= */ bottom);
    }
}
