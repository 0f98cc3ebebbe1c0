package mixplan.spreadsheet.internal.grid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.SaveRecalcRecord;
import org.apache.poi.hssf.record.UnknownRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;

/** What a sheet of an .xls says in records that POI's user model does not show. The layouts are those of [MS-XLS]. */
final class XlsRecords {
    private static final short FEATURE_11 = 0x0872;
    private static final short FEATURE_12 = 0x0878;
    private static final int RECORD_HEADER = 4;

    /** Where a Feature11 has its number of ranges, and the ranges, each of four 16-bit numbers. */
    private static final int RANGE_COUNT = RECORD_HEADER + 19;

    private static final int RANGES = RECORD_HEADER + 27;
    private static final int RANGE_BYTES = 8;

    /** Where the TableFeatureType that follows the ranges has crwTotals. */
    private static final int TOTALS = 12;

    private XlsRecords() {}

    /** Whether formulas are worked out only on request, and not even before saving. */
    static boolean calculatesByHand(HSSFSheet sheet) {
        return sheet.getSheet().findFirstRecordBySid(CalcModeRecord.sid) instanceof CalcModeRecord mode
                && mode.getCalcMode() == CalcModeRecord.MANUAL
                && sheet.getSheet().findFirstRecordBySid(SaveRecalcRecord.sid) instanceof SaveRecalcRecord onSave
                && !onSave.getRecalc();
    }

    /** Tells the grid of the sheet's Excel tables. */
    static void addTables(HSSFSheet sheet, Grid grid) {
        for (RecordBase record : sheet.getSheet().getRecords()) {
            if (record instanceof UnknownRecord table
                    && (table.getSid() == FEATURE_11 || table.getSid() == FEATURE_12)) {
                addTable(ByteBuffer.wrap(table.serialize()).order(ByteOrder.LITTLE_ENDIAN), grid);
            }
        }
    }

    private static void addTable(ByteBuffer record, Grid grid) {
        int ranges = record.limit() < RANGES ? 0 : record.getChar(RANGE_COUNT);
        int totals = RANGES + RANGE_BYTES * ranges + TOTALS;
        if (ranges > 0 && totals + Integer.BYTES <= record.limit()) {
            Area area = new Area(
                    record.getChar(RANGES),
                    record.getChar(RANGES + 4),
                    record.getChar(RANGES + 2),
                    record.getChar(RANGES + 6));
            grid.addTable(area, record.getInt(totals));
        }
    }
}
