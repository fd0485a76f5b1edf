package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.source.Workbook;

/** Workbooks and web pages, as the CSV that they become. A # stands for the mark of a stored number. */
class GridFilesTest extends RunFixture {
    private String settings = "";
    private String strings = "";
    private String styles = "";

    private static List<String> lines(InputFile csv) throws IOException {
        return Files.readAllLines(csv.path()).stream()
                .map(line -> line.replace(InputFile.NUMBER_MARK, '#').replace("\"", ""))
                .toList();
    }

    /** Strict and with prefixes, which are the less usual forms, and with a chart before the sheet. */
    private InputFile workbook(String rows, String... merged) throws IOException {
        String main = "http://purl.oclc.org/ooxml/spreadsheetml/main";
        String links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        StringBuilder ranges = new StringBuilder();
        for (String range : merged) ranges.append("<mergeCell ref='" + range + "'/>");
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<x:workbook xmlns:x='" + main + "' xmlns:r='" + links + "'><x:sheets><x:sheet name='Plot' r:id='a'/>"
                        + "<x:sheet name='Data' r:id='b'/></x:sheets>" + settings + "</x:workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + links + "/chartsheet' Target='chartsheets/1.xml'/>"
                        + "<Relationship Id='b' Type='" + links
                        + "/worksheet' Target='/xl/worksheets/1.xml'/></Relationships>",
                "xl/worksheets/1.xml",
                "<worksheet xmlns='" + main + "'><sheetData>" + rows + "</sheetData><mergeCells>" + ranges
                        + "</mergeCells></worksheet>",
                "xl/sharedStrings.xml",
                strings,
                "xl/styles.xml",
                styles);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                if (part.getValue().isEmpty()) continue;
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file("in.xlsx", bytes.toByteArray());
    }

    private List<String> sheet(String rows, String... merged) throws IOException {
        return lines(Workbook.sheets(workbook(rows, merged), null, intake).get("Data"));
    }

    private static String rows(String... lines) {
        StringBuilder xml = new StringBuilder();
        for (String line : lines) {
            xml.append("<row>");
            for (String cell : line.split(",", -1))
                xml.append(
                        cell.matches("[\\d.]*")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            xml.append("</row>");
        }
        return xml.toString();
    }

    @Test
    void rowsKeepTheirNumbersAndAreAsWideAsTheWidest() throws IOException {
        assertThat(sheet(rows("a,b") + "<row r='3' hidden='1'><c r='B3'><v>7</v></c><c/><c><v>8</v></c></row>"))
                .containsExactly("a,b,,", "", ",#7,,#8");
        assertThat(notes).containsExactly("in.xlsx[Plot]: this is skipped, since it is a chart.");
    }

    @Test
    void eachTypeOfCellGivesItsText() throws IOException {
        strings = "<sst><si><r><t xml:space='preserve'>Main </t></r><r><t>St_x000D_1_x005F_x0041_</t></r>"
                + "<rPh><t>mein</t></rPh></si></sst>";
        assertThat(sheet("<row><c t='s'><v>0</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c>"
                        + "<c t='d'><v>2021-02-03T00:00:00.000Z</v></c><c t='d'><v>2021-02-03T04:14:59.999</v></c>"
                        + "<c t='d'><v>04:15:00</v></c><c><v>0.30000000000000004</v></c></row>"))
                .containsExactly("Main St 1_x0041_,TRUE,#N/A,2021-02-03,2021-02-03T04:15,04:15,#0.3");
    }

    @Test
    void aFormatSaysWhatANumberIs() throws IOException {
        styles = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>"
                + "<numFmt numFmtId='165' formatCode='0.0 kWh'/><numFmt numFmtId='166' formatCode='00000'/>"
                + "<numFmt numFmtId='167' formatCode='[$-409]d\\-mmm\\-yy h:mm:ss.000;@'/></numFmts>"
                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='57'/><xf numFmtId='164'/>"
                + "<xf numFmtId='165'/><xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='9'/></cellXfs></styleSheet>";
        String row =
                "<row><c><v>36526</v></c><c s='1'><v>36526</v></c><c s='2'><v>1.0625</v></c><c s='3'><v>900</v></c>"
                        + "<c s='4'><v>42</v></c><c s='5'><v>36526.25</v></c><c s='6'><v>0.85</v></c></row>";
        assertThat(sheet(row)).containsExactly("#36526,2000-01-01,25:30,#900,00042,2000-01-01T06:00,#85%");
        settings = "<x:workbookPr date1904='true'/>";
        assertThat(sheet(row).get(0)).startsWith("#36526,2004-01-02,25:30");
    }

    @Test
    void aFormulasZeroIsAPlaceholderOnlyIfNoneWasWorkedOut() throws IOException {
        String zero = "<row><c><f>B9</f><v>0</v></c><c t='str'><f>B9</f><v/></c><c><v>0</v></c></row>";
        String unsaved = "a formula with no saved value";
        assertThat(sheet(zero + "<row><c><f>B9</f><v/></c></row>")).containsExactly("#0,,#0", unsaved + ",,");
        settings = "<x:calcPr fullCalcOnLoad='1'/>";
        assertThat(sheet(zero)).containsExactly(unsaved + ",,#0");
        assertThat(sheet(zero + "<row><c><f>2+3</f><v>5</v></c></row>")).containsExactly("#0,,#0", "#5,,");
        assertThat(sheet("<row><c><f t='array' ref='A1:A2'>B1:B2</f><v>0</v></c></row>" + rows("0", "0")))
                .containsExactly(unsaved, unsaved, "#0");
    }

    @Test
    void aMergedLabelIsRepeatedButAnAmountIsNot() throws IOException {
        assertThat(sheet(
                        rows("Usage report", "Meter No,Site,Date,kWh", "77,Mill,2021-01-01,40", ",,2021-01-02,40"),
                        "A1:D1",
                        "A3:A4",
                        "B3:B4",
                        "D3:D4"))
                .containsExactly(
                        "Usage report,,,", "Meter No,Site,Date,kWh", "#77,Mill,2021-01-01,#40", "#77,Mill,2021-01-02,");
        assertThat(notes).anyMatch(note -> note.contains("rows 3 to 4, counts in the first"));
    }

    @Test
    void rowsMergedFromEndToEndAreNotDoubled() throws IOException {
        assertThat(sheet(rows("date,kwh", ",", "2021-01-01,4", ","), "A1:A2", "B1:B2", "A3:A4", "B3:B4"))
                .containsExactly("date,kwh", "", "2021-01-01,#4");
    }

    @Test
    void aHeaderOfSeveralRowsBecomesOne() throws IOException {
        assertThat(sheet(rows("Date,kWh,", ",Delivered,Received", "2021-01-01,4,1"), "A1:A2", "B1:C1"))
                .containsExactly(",,", "Date,kWh Delivered,kWh Received", "2021-01-01,#4,#1");
        assertThat(sheet(rows("Date,Energy,", ",Peak,", ",kWh,kW", "2021-01-01,4,1"), "A1:A3", "B1:C1", "B2:C2"))
                .containsExactly(",,", ",,", "Date,Energy Peak kWh,Energy Peak kW", "2021-01-01,#4,#1");
        assertThat(sheet(rows("Date,Hour ending,", ",1,2", "2021-01-01,4,1"), "A1:A2", "B1:C1"))
                .containsExactly(",Hour ending,", "Date,#1,#2", "2021-01-01,#4,#1");
    }

    @Test
    void rowsOfWordsUnderAHeaderAreNoHeader() throws IOException {
        assertThat(sheet(rows("account,tariff", "Mill,coop/home", "Shop,"), "B2:B3"))
                .containsExactly("account,tariff", "Mill,coop/home", "Shop,coop/home");
    }

    @Test
    void aDamagedSheetIsRefused() {
        Map.of(
                        "<row><c t='s'><v>3</v></c></row>", "text is missing",
                        "<row r='2'><c><v>1</v></c></row><row r='1'><c><v>1</v></c></row>", "out of order",
                        "<row><c r='XFD1'><v>1</v></c></row>", "over 10000 cells",
                        "<row><c>", "cannot be read")
                .forEach((rows, cause) -> assertThatThrownBy(() -> sheet(rows)).hasMessageContaining(cause));
    }

    @Test
    void aWebPagesTableIsReadWithItsSpansAndHeading() throws IOException {
        List<InputFile> files = Unpacker.open(
                file(
                        "in.xls",
                        "<!DOCTYPE html><h2>Mill Street</h2><table><tr><td><TABLE><tr><th>meter<th>date<th>kwh",
                        "<tr><td rowspan=2>77<td>2021-01-01<td><b>1</b>2&nbsp;<tr><td>2021-01-02<td>13",
                        "<tr><td colspan=2>Total<td>25</TABLE></td></tr></table>"),
                intake);
        assertThat(files).extracting(InputFile::name).containsExactly("in.xls");
        assertThat(lines(files.get(0)))
                .containsExactly(
                        "Mill Street,,", "meter,date,kwh", "77,2021-01-01,12", "77,2021-01-02,13", "Total,,25");
        assertThat(notes).isEmpty();
    }

    @Test
    void noRowOfALongOrUntidyPageIsLost() throws IOException {
        String page = "<html><table><form><thead><tr><th>a</th></tr></thead>"
                + "<tr><td><font><p>1</font></td></tr>\n<!-- row -->stray<input type=hidden><b>".repeat(50)
                + "<tr><td>2</td></tr>\n".repeat(30_000) + "</form></table>";
        assertThat(lines(Unpacker.open(file("in.html", page), intake).get(0)))
                .hasSize(30_051)
                .startsWith("a", "1")
                .endsWith("2");
    }

    @Test
    void severalTablesAreNumberedAndCanBeChosen() {
        String table = "<table><tr><td>a</td></tr><tr><td>b</td></tr></table>";
        InputFile page = file(
                "in.htm", ("<html>" + table + "<table><tr><td>Menu</table>" + table).getBytes(StandardCharsets.UTF_16));
        assertThat(Unpacker.open(page, intake))
                .extracting(InputFile::name)
                .containsExactly("in.htm[table 1]", "in.htm[table 3]");
        assertThat(notes).containsExactly("in.htm[table 2]: this is skipped, since it has only one row.");
        given.sheet = "table 3";
        assertThat(Unpacker.open(page, intake)).extracting(InputFile::name).containsExactly("in.htm[table 3]");
    }

    @Test
    void aPageWithNoTableOrCutShortIsRefused() {
        assertThatThrownBy(() -> read("<html><body>Please sign in</body></html>"))
                .hasMessageContaining("a web page");
        assertThatThrownBy(() -> read("<table><tr><td>kwh<tr><td>90")).hasMessageContaining("cut short");
    }

    @Test
    void anXmlWorkbookOf2003IsRead() throws IOException {
        InputFile book = file("in.xls", """
                <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
                  xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Use"><Table>
                <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">site</Data></Cell>
                  <Cell><Data ss:Type="String">kwh</Data><Comment><Data>checked</Data></Comment></Cell></Row>
                <Row ss:Index="3"><Cell ss:MergeDown="1"><Data ss:Type="String">Mill</Data></Cell>
                  <Cell><Data ss:Type="DateTime">2021-01-01T00:00:00.000</Data></Cell>
                  <Cell><Data ss:Type="Number">1.5</Data></Cell></Row>
                <Row><Cell ss:Index="2"><Data ss:Type="DateTime">1899-12-31T06:30:00.000</Data></Cell>
                  <Cell ss:Formula="=1+1"/></Row>
                </Table></Worksheet></Workbook>""");
        assertThat(lines(Unpacker.open(book, intake).get(0)))
                .containsExactly("site,,kwh", "", "Mill,2021-01-01,#1.5", "Mill,06:30,a formula with no saved value");
    }
}
