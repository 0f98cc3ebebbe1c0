package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Map;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.problem.Field;
import mixplan.problem.Source;
import mixplan.text.Text;

/** Two columns of products, of which the first may not pass the second. */
record FloorAndCap(ColumnSpec floor, ColumnSpec cap) {

    /** A fault stands at a figure that the period has for itself. Two usual ones are judged where they are read. */
    void check(Plant plant, int product, Findings findings) {
        for (int t = 0; t < plant.periods().size(); t++) {
            double least = plant.figure(floor, product, t);
            if (least > 0 && least > plant.figure(cap, product, t)) {
                Map<Field, Source> own = plant.sources(List.of(floor, cap), product, t);
                Text text = Text.of(
                        "plant.aboveInPeriod",
                        floor.field().title(),
                        least,
                        cap.field().title(),
                        plant.figure(cap, product, t),
                        plant.periods().get(t).name());
                if (!own.isEmpty()) {
                    findings.fault(plant.note(own.containsKey(floor.field()) ? floor : cap, product, t, text));
                }
            }
        }
    }
}
