package mixplan.arithmetic.internal;

/**
 * Every tolerance, by subject and then from the finest to the coarsest. Unless it says otherwise, each is a share of the
 * sizes of the terms that a figure is worked out from, so that none depends on the user's units.
 */
public final class Noise {
    // Arithmetic, plans and proofs

    /** A double holds about 16 digits, so this much is what rounding leaves where two figures cancel exactly. */
    public static final double CANCELLED = 1e-15;

    /** What a sum of many decimal figures may lose in binary. A limit on whole quantities holds to this and no more. */
    public static final double SUM = 1e-14;

    /** Ten times {@link #SUM}, so that a derived bound cuts off no plan that counts as feasible. */
    public static final double PROPAGATED_SUM = 10 * SUM;

    /** A spreadsheet adds up long rows without compensation, and so loses more than {@link #SUM}. */
    public static final double SPREADSHEET_SUM = 1e-13;

    /** Values of whole plans this close are equal: they may be summed in another order, or be a ratio of two sums. */
    public static final double WHOLE_VALUE = 1e-12;

    /** What solving a system of equations leaves of a 0, which is some thousand roundings. */
    public static final double ELIMINATION = 1e-11;

    /** A tenth of {@link #SIMPLEX}: what a figure may be moved by, or a proof rest on, without touching that tolerance. */
    public static final double WITHIN_SIMPLEX = 1e-10;

    /** What a simplex's values and prices may be off by. A limit on continuous quantities holds to this. */
    public static final double SIMPLEX = 1e-9;

    /** Values of plans with continuous quantities this close are equal, since each of the two may be off. */
    public static final double CONTINUOUS_VALUE = 2 * SIMPLEX;

    /** Not a share: a count this near to a whole number is that number, when it has come from a division. */
    public static final double WHOLE_COUNT = 1e-9;

    /** Different solves agree to about this, as each passes its error on through the rows. More is a real difference. */
    public static final double BETWEEN_SOLVES = 1e-7;

    /** What engines allow by default. It does for a point that only guides a search, and never for a plan. */
    public static final double ROUGH = 1e-6;

    /**
     * No error, but the least that counts as above 0 where quantities are continuous, as a share of one unit. It must lie
     * well clear of {@link #ROUGH}, or an engine could not tell made from unmade.
     */
    public static final double TRACE = 1e-4;

    /** Of a grain: a bound less than one grain above the plan proves it; this keeps clear of the next value. */
    public static final double MOST_OF_A_GRAIN = 0.99;

    // The engines' settings

    /** Not a share: HiGHS drops a smaller coefficient. This is the least that it can be set to. */
    public static final double HIGHS_ZERO = 1e-12;

    /** For HiGHS's rows and whole values, where the gap that is asked for is below {@link #ROUGH}. */
    public static final double HIGHS_FINE = ROUGH / 100;

    /** For SCIP's rows, since a plan that uses up {@link #ROUGH} would fail our check. */
    public static final double SCIP_FEASIBILITY = 1e-8;

    // The interior point, whose answer is checked or only guides

    /** A pivot that has shrunk to this share of its diagonal marks a dependent row, which is then left out. */
    public static final double DEPENDENT_PIVOT = 1e-14;

    /** Columns that are still undecided at this share of the first gap are ties. */
    public static final double BARRIER_TIE = 1e-13;

    /** The share of its squared size that conjugate gradients bring the residual down to. */
    public static final double SQUARED_RESIDUAL = 1e-8;

    /** The share of the first gap and residual at which a guess may be taken, if few columns are undecided. */
    public static final double BARRIER_GAP = 1e-4;

    /** How near a guess must be to its own bound to stand in for the optimum. */
    public static final double GUESSED_OPTIMUM = 1e-4;

    /** A first-order estimate stops at this; a further digit takes it many times as long. */
    public static final double ESTIMATED_OPTIMUM = 1e-5;

    /** A column is light where its part in its rows' diagonals is under this share of the mean column's. */
    public static final double LIGHT_COLUMN = 0.004;

    /** A value that is further than this share of its range from both bounds is clear of them. */
    public static final double CLEAR_OF_BOUNDS = 0.01;

    // The search and the methods

    /** Not a share: added to a reduced cost, so that one of 0 can be divided by. */
    public static final double LEAST_DIVISOR = 1e-30;

    /** The share of the usual pseudocost that is added to each, so that one of 0 does not hide the other side's. */
    public static final double LEAST_PSEUDOCOST = 1e-4;

    /** A level this near to its cap counts as held by the cap. */
    public static final double AT_THE_CAP = 1e-3;

    /** A tie's part in an aim. A smaller one takes the interior point longer, and a larger one the simplex. */
    public static final double TIE_WEIGHT = 1e-3;

    /** Not a share: a floor on a ratio is eased as if its level were at least this, since 0 has rounding too. */
    public static final double LEAST_RATIO_SIZE = 1e-3;

    /** On a curve, a value near 0 counts as this share of its criterion's base when the next better one is sought. */
    public static final double LEAST_CURVE_SIZE = 1e-3;

    /** Divisible quantities may take a denominator down to this share of its least in a plan. */
    public static final double RELAXED_DENOMINATOR = 1e-3;

    /** Cuts that lower a bound by less than this share of it only make every relaxation slower. */
    public static final double CUT_GAIN = 1e-3;

    /** A cut is worth having if it is broken by this share of the demand in it. */
    public static final double CUT_VIOLATION = 2e-3;

    /** A pivot that substitutes a column is at least this share of the largest figure in its row. */
    public static final double SUBSTITUTION_PIVOT = 0.01;

    /** The least share of its range that propagation moves a continuous bound by. */
    public static final double WORTHWHILE_TIGHTENING = 0.05;

    /** A round of cuts that lowers a bound by less than this share of all that they have is idle. */
    public static final double IDLE_CUTS = 0.004;

    /** The share of the Gap setting that a solver aims for, so that what it just accepts is within it after rounding. */
    public static final double INSIDE_GAP = 0.99;

    /** A pivot of a basis is at least this share of the largest in its column. */
    public static final double LU_PIVOT = 0.1;

    // What a workbook holds

    /** A sum this small is an exact cancellation, which a spreadsheet gives as 0. */
    public static final double SPREADSHEET_CANCELLED = 2e-15;

    /** Not a share: a variable cell's value below this is what a solver left of a 0. */
    public static final double ZERO_IN_A_CELL = 1e-9;

    /** A formula's stored value may be this far from ours, since some programs store only nine or ten digits. */
    public static final double STORED_VALUE = 1e-6;

    /** The usual precision of Excel's Solver, which a plan that it found may use up. */
    public static final double EXCEL_CONSTRAINT = 1e-6;

    /** Not a share: how far from a whole number Excel's Solver may leave one. */
    public static final double EXCEL_WHOLE = 1e-5;

    /** A figure this near to the sum of others is their total, since typed totals are rounded. */
    public static final double TYPED_TOTAL = 1e-4;

    /** A typed total that is further than this from its sum is wrong, and not just rounded. */
    public static final double FALSE_TOTAL = 1e-3;

    /** Not a share: a stored value is compared as if it were at least this large, since 0 has rounding too. */
    public static final double LEAST_STORED_SIZE = 1e-3;

    // What a result shows

    /** Not a share: the least margin of a conditional format, since a noise of 0 has no power of ten. */
    public static final double LEAST_MARGIN = 1e-12;

    /** The share by which a curve point's values are eased into targets in a larger plant. */
    public static final double EASED_TARGET = 1e-4;

    /** A limit that is used to within this share of itself is used up, whatever might still be squeezed in. */
    public static final double USED_UP = 1e-3;

    /** Not a share: a blend whose worst deviation is this far above the exact compromise's is worth a second look. */
    public static final double NOTICEABLE_DEVIATION = 0.005;

    private Noise() {}
}
