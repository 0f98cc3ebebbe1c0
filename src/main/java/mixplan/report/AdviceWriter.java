package mixplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.method.Result;
import mixplan.text.Text;

/**
 * Puts the {@link Advice} together.
 *
 * @param introduction what the recommended plan is to its workbook
 */
record AdviceWriter(Report report, Proofs proofs, List<Text> introduction) {
    Advice advice(List<Text> cautions) {
        Result result = report.result();
        AdviceWords words = new AdviceWords(result, report.ledger());
        List<Text> meaning = new ArrayList<>(
                introduction.isEmpty() || report.problem().criteria().size() > 1 ? words.meaning() : List.of());
        if (!meaning.isEmpty() && !introduction.isEmpty()) {
            meaning.set(0, Text.of("report.pair", meaning.get(0), introduction.get(0)));
        }
        meaning.addAll(
                introduction.subList(meaning.isEmpty() ? 0 : Math.min(1, introduction.size()), introduction.size()));
        new LossWords(result).ofRecommended().ifPresent(meaning::add);
        return new Advice(
                say(meaning),
                report.say(words.makes()),
                !proofs.isAimed()
                                && report.problem()
                                        .criteria()
                                        .get(0)
                                        .expression()
                                        .numerator()
                                        .isConstant()
                        ? ""
                        : report.say(words.gives()),
                say(words.holds()),
                String.join(
                        " ",
                        say(Stream.concat(proofs.ofAims().stream(), words.certainty(proofs).stream())
                                .toList())),
                say(cautions));
    }

    private List<String> say(List<Text> texts) {
        return texts.stream().map(report::say).toList();
    }
}
