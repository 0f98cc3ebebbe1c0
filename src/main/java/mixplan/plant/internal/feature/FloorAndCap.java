package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Map;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.problem.Field;
import mixplan.problem.Source;
import mixplan.text.Text;

/** Two columns, of which the first may not pass the second. */
record FloorAndCap(ColumnSpec floor, ColumnSpec cap) {

    void check(Plant plant, int item, Findings findings) {
        for (int t = 0; t < plant.periods().size(); t++) {
            check(plant, item, t, 0, findings);
        }
    }

    /**
     * A fault stands at a figure that the period has for itself. Two usual ones are judged where they are read.
     *
     * @param leeway by how much the cap may be passed
     */
    void check(Plant plant, int item, int t, double leeway, Findings findings) {
        double least = plant.figure(floor, item, t);
        double most = plant.figure(cap, item, t);
        Map<Field, Source> own = least > most + leeway ? plant.sources(List.of(floor, cap), item, t) : Map.of();
        if (!own.isEmpty()) {
            Text text = Text.of(
                    "plant.aboveInPeriod",
                    floor.field().title(),
                    least,
                    cap.field().title(),
                    most,
                    plant.periods().get(t).name());
            findings.fault(plant.note(own.containsKey(floor.field()) ? floor : cap, item, t, text));
        }
    }
}
