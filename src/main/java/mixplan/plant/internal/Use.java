package mixplan.plant.internal;

/**
 * What a product takes of a resource or of a component.
 *
 * @param resource -1 where a component is used
 * @param component the product that is used, or -1
 * @param amount for each unit made; negative for what is given off
 * @param setup used once whenever the product is made
 * @param route empty where it counts on every route
 * @param leadTime of its route, in periods; -1 where the row gives none
 * @param row among all uses as they were listed, from 0
 */
public record Use(
        int product, int resource, int component, double amount, double setup, String route, int leadTime, int row) {}
