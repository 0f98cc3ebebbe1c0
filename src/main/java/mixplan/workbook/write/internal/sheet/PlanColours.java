package mixplan.workbook.write.internal.sheet;

import mixplan.method.Scenario;
import mixplan.report.internal.Contender;
import mixplan.spreadsheet.internal.xlsx.Palette;

/** How tabs, bars and marks tell the plans apart. */
public final class PlanColours {
    public static final int RECOMMENDED = 0x8E3B8F;

    private PlanColours() {}

    static int of(Contender plan) {
        Scenario.Kind kind = plan.kind();
        return kind == null ? RECOMMENDED : of(kind);
    }

    public static int of(Scenario.Kind kind) {
        return switch (kind) {
            case COMPROMISE -> Palette.BLUE;
            case MANDATORY -> Palette.SLATE;
            case OPTIMISTIC -> Palette.GREEN;
            case BEST_CASE -> Palette.AMBER;
        };
    }

    /** Shapes serve on a page printed in grey. */
    static String symbol(Contender plan) {
        Scenario.Kind kind = plan.kind();
        if (kind == null) {
            return "circle";
        }
        return switch (kind) {
            case COMPROMISE -> "x";
            case MANDATORY -> "square";
            case OPTIMISTIC -> "diamond";
            case BEST_CASE -> "triangle";
        };
    }
}
