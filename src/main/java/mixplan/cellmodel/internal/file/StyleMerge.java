package mixplan.cellmodel.internal.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.parts.Dom;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Adds our cell styles to the user's. A style that is there already, from an earlier result, is used again. */
final class StyleMerge {
    private static final List<String> ORDER =
            List.of("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs");

    /** Lower numbers are those of built-in formats. */
    private static final int FIRST_OWN_FORMAT = 164;

    private final Element ours;
    private final Element theirs;
    private final int[] cellStyles;
    private final int[] conditionalStyles;

    StyleMerge(Element ours, Element theirs) {
        this.ours = ours;
        this.theirs = theirs;
        Map<String, String> formats = formats();
        Map<String, int[]> parts =
                Map.of("fontId", merge("fonts"), "fillId", merge("fills"), "borderId", merge("borders"));
        for (Element style : Dom.items(ours, "cellXfs")) {
            parts.forEach(
                    (part, places) -> style.setAttribute(part, Integer.toString(places[Dom.number(style, part, 0)])));
            style.setAttribute(
                    "numFmtId", formats.getOrDefault(style.getAttribute("numFmtId"), style.getAttribute("numFmtId")));
        }
        cellStyles = merge("cellXfs");
        conditionalStyles = merge("dxfs");
    }

    int cellStyle(int own) {
        return cellStyles[own];
    }

    int conditionalStyle(int own) {
        return conditionalStyles[own];
    }

    /** By our number for each format of our own, theirs. */
    private Map<String, String> formats() {
        Map<String, String> known = new HashMap<>();
        Dom.items(theirs, "numFmts")
                .forEach(format -> known.put(format.getAttribute("formatCode"), format.getAttribute("numFmtId")));
        NodeList used = theirs.getElementsByTagNameNS("*", "numFmt");
        int next = IntStream.range(0, used.getLength())
                .map(i -> Dom.number((Element) used.item(i), "numFmtId", 0) + 1)
                .reduce(FIRST_OWN_FORMAT, Math::max);
        Map<String, String> numbers = new HashMap<>();
        for (Element format : Dom.items(ours, "numFmts")) {
            String code = format.getAttribute("formatCode");
            if (!known.containsKey(code)) {
                known.put(code, Integer.toString(next++));
                Element list = Dom.child(theirs, "numFmts", ORDER);
                Dom.add(list, "numFmt", "numFmtId", requireNonNull(known.get(code)), "formatCode", code);
                list.setAttribute("count", Integer.toString(Dom.children(list).size()));
            }
            numbers.put(format.getAttribute("numFmtId"), requireNonNull(known.get(code)));
        }
        return numbers;
    }

    /** Where each item of our list stands in theirs. */
    private int[] merge(String name) {
        List<Element> items = Dom.items(ours, name);
        int[] places = new int[items.size()];
        if (items.isEmpty()) {
            return places;
        }
        Element list = Dom.child(theirs, name, ORDER);
        List<String> known =
                Dom.children(list).stream().map(Dom::outline).collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < places.length; i++) {
            String outline = Dom.outline(items.get(i));
            if (!known.contains(outline)) {
                known.add(outline);
                Dom.copy(items.get(i), list);
            }
            places[i] = known.indexOf(outline);
        }
        list.setAttribute("count", Integer.toString(known.size()));
        return places;
    }
}
