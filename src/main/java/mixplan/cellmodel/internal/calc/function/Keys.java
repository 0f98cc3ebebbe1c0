package mixplan.cellmodel.internal.calc.function;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.text.Wildcards;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;

/** A column of keys, and the place of a value among them: from 0, or -1 where there is none. */
record Keys(Invocation call, Matrix column) {
    /** What is known of a range's keys of one kind, in one direction. */
    private record Asked(Region range, Class<?> kind, int sign) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Survey(int[] rows, boolean sorted) {}

    /** Below the data of a whole column, one row stands for all. */
    private IntStream rows(boolean fromTheEnd) {
        int count = Math.min(column.rows(), column.extent() + 1);
        return IntStream.range(0, count).map(i -> fromTheEnd ? count - 1 - i : i);
    }

    /** A number that varies is no text, whatever its value. */
    private Object key(int row, Object wanted) {
        Object key = column.get(row, 0);
        return key instanceof Choice || wanted instanceof Double ? call.fixed(key) : key;
    }

    int exact(Object given, boolean wildcards, boolean fromTheEnd) {
        Object wanted = call.fixed(Scalars.sound(given));
        Predicate<String> fits = !(wanted instanceof String text)
                ? other -> false
                : wildcards ? Wildcards.whole(call.wildcards(text)) : text::equalsIgnoreCase;
        return rows(fromTheEnd)
                .filter(row -> {
                    Object key = key(row, wanted);
                    return key instanceof String text ? fits.test(text) : same(key, wanted);
                })
                .findFirst()
                .orElse(-1);
    }

    /** Programs differ on a number that is off by rounding, and on whether a blank finds a 0 or another blank. */
    private boolean same(Object key, Object wanted) {
        boolean unsure = Scalars.isBlank(wanted)
                ? call.fixed(key).equals(0.0)
                        || (Scalars.isBlank(key) && call.name().startsWith("X"))
                : key instanceof Double
                        && wanted instanceof Double
                        && !key.equals(wanted)
                        && call.compare(key, wanted) == 0;
        if (unsure) {
            throw call.refusal(Scalars.isBlank(wanted) ? "cells.blankKey" : "cells.nearKey", call.name());
        }
        return !Scalars.isBlank(key) && key.equals(wanted);
    }

    /** The rows whose keys are of the wanted kind. A search passes over the others. */
    int[] ofKind(Object wanted) {
        return rows(false)
                .filter(row -> key(row, wanted).getClass() == wanted.getClass())
                .toArray();
    }

    /** The order of a row's key against a value, with the sign -1 reversed. */
    private int order(int row, Object value, int sign) {
        return sign * call.compare(key(row, value), value);
    }

    /** @param sign 1 for rising keys, -1 for falling ones */
    boolean areSorted(int[] rows, Object wanted, int sign) {
        return IntStream.range(1, rows.length).allMatch(i -> order(rows[i - 1], key(rows[i], wanted), sign) <= 0);
    }

    /**
     * What a binary search finds: the last key that is not past the value. Among unsorted keys that is a matter of
     * chance, unless the value is past them all.
     *
     * @param sign 1 for rising keys, -1 for falling ones
     */
    int sorted(Object given, int sign) {
        Object wanted = Scalars.isBlank(given) ? (Object) 0.0 : call.fixed(Scalars.sound(given));
        Survey survey = survey(wanted, sign);
        int[] rows = survey.rows();
        if (!survey.sorted() && IntStream.of(rows).anyMatch(row -> order(row, wanted, sign) >= 0)) {
            // Where the order of two keys is in doubt, this says so.
            areSorted(rows, wanted, sign);
            throw unsorted();
        }
        int low = 0;
        int high = rows.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            boolean past = order(rows[middle], wanted, sign) > 0;
            low = past ? low : middle + 1;
            high = past ? middle : high;
        }
        boolean wild = wanted instanceof String text && text.matches("(?s).*[*?~].*");
        if (wild || (sign < 0 && low > 1 && order(rows[low - 2], wanted, sign) == 0)) {
            throw call.unsupported();
        }
        return low == 0 ? -1 : rows[low - 1];
    }

    /** A range is looked through once, however many formulas search it. */
    private Survey survey(Object wanted, int sign) {
        Asked asked = column instanceof Region range ? new Asked(range, wanted.getClass(), sign) : null;
        if (asked != null && call.evaluator().remembered().get(asked) instanceof Survey known) {
            return known;
        }
        int[] rows = ofKind(wanted);
        Survey survey;
        try {
            survey = new Survey(rows, areSorted(rows, wanted, sign));
        } catch (Unworkable inDoubt) {
            survey = new Survey(rows, false);
        }
        if (asked != null) {
            call.work().hold(rows.length);
            call.evaluator().remembered().put(asked, survey);
        }
        return survey;
    }

    Unworkable unsorted() {
        return call.refusal("cells.unsorted", call.name());
    }

    /** The value itself, or else the nearest key on one side, in whatever order the keys stand: -1 below, 1 above. */
    int nearest(Object given, int side, boolean fromTheEnd) {
        Object wanted = call.fixed(Scalars.sound(given));
        int found = exact(wanted, false, fromTheEnd);
        if (found >= 0) {
            return found;
        }
        int[] rows = ofKind(wanted);
        for (int i = 0; i < rows.length; i++) {
            int row = rows[fromTheEnd ? rows.length - 1 - i : i];
            if (order(row, wanted, side) > 0 && (found < 0 || order(row, key(found, wanted), side) < 0)) {
                found = row;
            }
        }
        // Excel would go on to a key of another kind, or to a blank.
        if (found < 0 && rows.length < column.rows()) {
            throw call.unsupported();
        }
        return found;
    }
}
