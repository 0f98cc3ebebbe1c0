package mixplan.job;

import mixplan.text.Language;
import mixplan.text.Text;

/** A sentence in both languages, as it is stored and passed between processes. */
public record Phrase(String en, String ru) {
    public static Phrase of(Text text) {
        return new Phrase(text.in(Language.EN), text.in(Language.RU));
    }

    public String in(Language language) {
        return language == Language.RU ? ru : en;
    }
}
