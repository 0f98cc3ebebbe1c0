package mixplan.workbook.internal.insert;

/** Finds the references to other sheets in a formula of ours, which always puts a sheet's name in quotes. */
final class SheetReferences {
    private SheetReferences() {}

    /** Gives what is to stand for a reference. */
    interface Replacement {
        /** @param cells such as {@code B2} or {@code $B$2:$B$9} */
        String of(String sheet, String cells);
    }

    static String replace(String formula, Replacement replacement) {
        if (formula.indexOf('!') < 0) {
            return formula;
        }
        StringBuilder changed = new StringBuilder();
        int done = 0;
        int at = 0;
        while (at < formula.length()) {
            char letter = formula.charAt(at);
            int end = letter == '"' || letter == '\'' ? afterQuotes(formula, at) : at + 1;
            if (letter == '\'') {
                String sheet = formula.substring(at + 1, end - 1).replace("''", "'");
                int cells = ++end;
                while (end < formula.length() && isOfAddress(formula.charAt(end))) {
                    end++;
                }
                changed.append(formula, done, at).append(replacement.of(sheet, formula.substring(cells, end)));
                done = end;
            }
            at = end;
        }
        return changed.append(formula, done, formula.length()).toString();
    }

    /** Two quotes in a row stand for one. */
    private static int afterQuotes(String formula, int start) {
        char quote = formula.charAt(start);
        int end = start;
        do {
            end = formula.indexOf(quote, end + 1) + 1;
        } while (end > 0 && end < formula.length() && formula.charAt(end) == quote);
        return end > 0 ? end : formula.length();
    }

    private static boolean isOfAddress(char letter) {
        return letter == '$' || letter == ':' || (letter >= '0' && letter <= '9') || (letter >= 'A' && letter <= 'Z');
    }
}
