package mixplan.problem;

/**
 * Labour, material or a machine, with the limits on its use.
 *
 * @param use the amount that one unit of each product takes
 * @param atLeast negative infinity where there is none
 * @param available infinite where there is none
 * @param couldAdd what the best case adds to {@code available}; 0 where there is none
 */
public record Resource(
        String name, String unit, Sparse use, double atLeast, double available, double couldAdd, Source source) {
    /** This resource as the best case has it. */
    public Resource enlarged() {
        return new Resource(name, unit, use, atLeast, available + couldAdd, 0, source);
    }
}
