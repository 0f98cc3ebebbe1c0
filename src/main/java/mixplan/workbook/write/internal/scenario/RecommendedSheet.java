package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mixplan.method.Result;
import mixplan.report.Advice;
import mixplan.report.Report;
import mixplan.report.internal.Contender;
import mixplan.text.Text;
import mixplan.workbook.write.internal.sheet.PlanColours;

/** What the recommended plan's own sheet says above its tables. */
public final class RecommendedSheet {
    private RecommendedSheet() {}

    public static SheetPlan of(Report report) {
        Result result = report.result();
        Advice advice = report.advice();
        List<String> sentences = new ArrayList<>();
        sentences.add(String.join(" ", advice.meaning()));
        sentences.add(String.join(" ", advice.holds()));
        sentences.addAll(report.cautions(result.recommended()));
        SheetPlan.Heading heading = new SheetPlan.Heading(
                Contender.RECOMMENDED.in(report.language()),
                PlanColours.RECOMMENDED,
                Text.of("advice.sheetTitle").in(report.language()),
                sentences);
        return new SheetPlan(
                heading, result.problem(), false, result.yardsticks(), result.recommended(), Map.of(), null);
    }
}
