package mixplan.spreadsheet.internal.grid;

/** The stated limits of a workbook, and a count of the memory that reading one has taken. */
public final class ReadLimits {
    public static final int FILE_MB = 50;
    public static final long FILE_BYTES = (long) FILE_MB << 20;
    static final long UNPACKED_BYTES = 1L << 30;
    public static final int PRODUCTS = 100_000;
    public static final int RESOURCES = 5_000;
    public static final int CRITERIA = 20;
    public static final int PERIODS = 400;

    /** Products times periods, and resources times periods. */
    public static final int ITEM_PERIODS = 120_000;

    /** Of the order book, and of all sheets of receipts together. */
    public static final int LINES = 200_000;

    public static final int PRIORITIES = 30;

    /** Each product's priorities added up, times the periods. */
    public static final int QUEUE_PERIODS = 240_000;

    public static final int FIGURES = 2_000_000;

    /** Figures in all the rules once each total is written out by product. */
    public static final int RULE_TERMS = 10_000_000;

    /** Past this a double no longer tells one unit from the next with digits to spare. */
    public static final double LARGEST = 1e15;

    public static final double SMALLEST = 1e-12;

    /** The ratio of a row's largest figure to its smallest at which solvers' tolerances begin to hide the smallest. */
    public static final double WIDEST_SPAN = 1e9;

    /** Several times what a workbook at the stated limits takes, and well within a heap of 1 GB. */
    private static final long MEMORY = 400L << 20;

    private long spent;

    /** Counts an estimate of memory about to be taken. */
    public void spend(long bytes) {
        spent += bytes;
        if (spent > MEMORY) {
            throw new Unreadable("file.tooManyCells", FIGURES);
        }
    }

    void spendOn(String text) {
        spend(48 + 2L * text.length());
    }
}
