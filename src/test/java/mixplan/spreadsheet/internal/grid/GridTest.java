package mixplan.spreadsheet.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import mixplan.workbook.read.Draft;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.UnknownRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridTest {
    @TempDir
    Path folder;

    @Test
    void aTotalsRowIsThatOfTheTableWithTheDataAndNotOfOneBesideIt() throws IOException {
        Draft draft = Draft.empty(folder)
                .sheet(
                        "Products",
                        "Product|Price|Labour||Shift|Hours",
                        "Rollers|14|4||Day|8",
                        "Gears|17|2||All|8",
                        "Nuts|2|1",
                        "Mean|11|2||a remark");
        table(draft, "A1:C5", 1);
        table(draft, "E1:F3", 1);

        Grid grid = products(draft);

        assertThat(grid.totalsRows().stream()).containsExactly(4);
        assertThat(grid.totalsRows(0).stream()).containsExactly(4);
        assertThat(grid.totalsRows(3).stream()).isEmpty();
        assertThat(grid.totalsRows(5).stream()).containsExactly(2);
    }

    @Test
    void aTableWithoutTotalsEndsInData() throws IOException {
        Draft draft = Draft.plant(folder);
        table(draft, "A1:F3", 0);

        assertThat(products(draft).totalsRows().stream()).isEmpty();
    }

    @Test
    void anXlsDeclaresItsTotalsRowToo() throws IOException {
        // A Feature11 record for a table in A1:F3, up to its numbers of header rows and totals rows.
        byte[] table = HexFormat.of()
                .parseHex("7208" + "0100" + "0000020000000500" + "0500" + "00" + "00000000" + "0100" + "00000000"
                        + "0000" + "0000020000000500" + "00000000" + "01000000" + "01000000" + "01000000");
        Draft draft = Draft.oldPlant(folder).edit(workbook -> {
            List<RecordBase> records =
                    ((HSSFSheet) workbook.getSheet("Products")).getSheet().getRecords();
            records.add(records.size() - 1, new UnknownRecord(0x0872, table));
        });

        assertThat(products(draft).totalsRows().stream()).containsExactly(2);
    }

    private static void table(Draft draft, String range, int totals) {
        draft.edit(workbook -> ((XSSFSheet) workbook.getSheet("Products"))
                .createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007))
                .getCTTable()
                .setTotalsRowCount(totals));
    }

    private static Grid products(Draft draft) throws IOException {
        try (WorkbookFile file = WorkbookFiles.open(draft.save(), new ReadLimits())) {
            return file.sheet("Products");
        }
    }
}
