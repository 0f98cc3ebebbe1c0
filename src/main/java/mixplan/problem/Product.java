package mixplan.problem;

/**
 * Something that the plant can make.
 *
 * @param unit empty where the workbook gives none
 * @param max infinite where there is none
 * @param minLot make none, or at least this; 0 where there is none
 */
public record Product(String name, String unit, double min, double max, boolean whole, double minLot, Source source) {}
