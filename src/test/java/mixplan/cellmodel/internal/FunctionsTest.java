package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where LibreOffice is no witness: what Excel gives by its documentation, and what is refused. */
class FunctionsTest {
    @TempDir
    Path folder;

    /** The formula's value is the most that A1 may be. */
    private static ModelDraft capped(String formula) {
        return new ModelDraft()
                .row("B1", 46_082, "12-5", "сталь 0,5", "co-op", 0)
                .row("B2", 5, "7", "=TRUE", "coal", 0.3)
                .row("B3", "01.03.2026", " ", "x", "cop")
                .row("H1", formula)
                .model("max", "A1", "A1")
                .limit("A1", "<=", "H1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=COUNTIF(B1:B2,\">=01.03.2026\") | 1",
                "=COUNTIF(B1:B2,\"<13/3/2026\") | 2",
                "=COUNTIF(F1:F2,\"<0,25\") | 1",
                "=COUNTIF(B1:C3,\"12-5\") | 1",
                "=COUNTIF(B1:C3,7) | 1",
                "=COUNTIF(C1:C2,\"<>7\") | 2",
                "=COUNTIF(B1:D2,\"*\") | 3",
                "=COUNTIF(D1:D3,\"ИСТИНА\") | 1",
                "=SUM(B2:D2) | 5",
                "=COUNTIFS(B1:B3,NA())+1 | 1",
                "=SUMPRODUCT(B2:D2,B2:D2) | 25",
                "=COUNTA(C1:C9)+(C3=\"\") | 3",
                "=YEAR(Z1)+MONTH(Z1)+DAY(Z1) | 1901",
                "=WEEKDAY(Z1) | 7",
                "=DAY(60)+DATE(1900,3,1) | 90",
                "=WEEKNUM(DATE(2026,12,31)) | 53",
                "=ROUNDUP(100*1.1,0) | 110",
                "=IFERROR(IF(\"1\",1,2),3) | 3",
                "=IFERROR(VALUE(TRUE),3) | 3",
                "{=MIN(IF(ROW(B1:B3)>0,F1:F3+1),IF(ROW(B1:B3)>1,F1:F3))+4} | 4",
                "=MATCH(\"zzz\",E1:E3) | 3",
                "=COUNTIF(F1:F2,\"<\"&0.5) | 2"
            })
    void givesWhatExcelGives(String formula, double value) throws Exception {
        assertThat(capped(formula).solve(folder).best()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=COUNTIF(B1:B2,\">=3/1/2026\") | regional settings",
                "=COUNTIF(B1:B2,\">1,000\") | regional settings",
                "=COUNTIF(B1:B2,\">1 000\") | regional settings",
                "=COUNTIF(B1:B2,\"1 марта 2026\") | regional settings",
                "=COUNTIF(B1:B2,\"$5\") | regional settings",
                "=COUNTIF(B1:B3,46082) | regional settings",
                "=IFERROR(\"1,5\"*2,0) | regional settings",
                "=COUNTIF(D1:D3,\"сталь \"&0.5) | the other spelling",
                "=LEN(TEXT(B1,\"МММ\")) | format",
                "=LEN(TEXT(B2,\"0,00\")) | format",
                "=1+(E1<E2) | comes before",
                "=MATCH(6,B1:B2) | not in order",
                "=MATCH(Z1,F1:F2,0) | empty cell",
                "=MATCH(0.1+0.2,F1:F2,0) | by rounding",
                "=COUNTIF(E1:E3,\"a~b\") | tilde",
                "=MOD(0.3,0.1) | cannot work out MOD",
                "=MROUND(6.05,0.1) | cannot work out MROUND",
                "=DSUM(B1:C3,1,E1:E2) | cannot work out DSUM",
                "=CODE(\"я\") | cannot work out CODE"
            })
    void refusesWhatItCannotVouchFor(String formula, String reason) {
        assertThat(capped(formula).refusal(folder).getMessage())
                .startsWith("Model!H1: ")
                .contains(reason);
    }
}
