package mixplan.workbook.read.internal.check;

import java.util.List;
import java.util.function.BiConsumer;
import mixplan.workbook.read.internal.table.Notes;

/** Looks over the tables as read for figures that probably mean something else than they were taken for. */
public final class Checks {
    private static final List<BiConsumer<Understanding, Notes>> ALL = List.of(
            Units::check,
            StrayUnits::check,
            FirstPeriods::check,
            Rates::check,
            PerHundred::check,
            Shares::check,
            PlainSums::check,
            PlainSums::checkPairs,
            BulkUnits::check,
            HeadingRows::check,
            FalseTotals::check,
            MissingUsage::check,
            SharedNames::check,
            MadeNotSold::check,
            UnsoldComponents::check,
            DemandNotOrders::check,
            IdleOvertime::check,
            IdleLosses::check,
            IdleCounts::check,
            FreeLateness::check,
            IdleTargets::check,
            WholeShares::check,
            PercentScales::check,
            BlankResourceFigures::check);

    private Checks() {}

    public static void run(Understanding read, Notes notes) {
        ALL.forEach(check -> check.accept(read, notes));
    }
}
