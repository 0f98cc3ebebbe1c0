package mixplan.text;

/** A language that Mixplan reads and writes. */
public enum Language {
    EN("en"),
    RU("ru");

    private final String code;

    Language(String code) {
        this.code = code;
    }

    /** The two-letter code, as in the Language setting and on the command line. */
    public String code() {
        return code;
    }
}
