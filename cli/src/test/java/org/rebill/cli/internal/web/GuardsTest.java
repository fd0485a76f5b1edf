package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.cli.Run;

class GuardsTest {
    @TempDir
    static Path folder;

    static Served served;
    static String host;

    @BeforeAll
    static void start() throws IOException {
        served = new Served(folder);
        host = "Host: " + served.address.getAuthority();
    }

    @AfterAll
    static void stoppingLeavesNothingBehind() throws Exception {
        served.upload("bills.csv", Served.BILLS);
        List<Path> before = served.keptFiles();
        served.close();
        assertThat(before).isNotEmpty();
        assertThat(served.temporary).isEmptyDirectory();
        assertThat(served.errors()).isEmpty();
    }

    @Test
    void answersOnlyToItsOwnName() throws IOException {
        int port = served.address.getPort();
        assertThat(served.status("GET /", host)).isEqualTo(200);
        assertThat(served.status("GET /", "Host: localhost:" + port)).isEqualTo(200);
        for (String foreign :
                List.of("rebill.example:" + port, "localhost.example:" + port, "127.0.0.1:1", "localhost"))
            assertThat(served.status("GET /page.css", "Host: " + foreign))
                    .as(foreign)
                    .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin: http://rebill.example",
                "Origin: null",
                "Origin: http://127.0.0.1:1",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site"
            })
    void refusesARequestFromAnotherSite(String header) throws IOException {
        List<Path> before = served.keptFiles();
        assertThat(served.status("GET /tariffs", host, header)).isEqualTo(403);
        assertThat(served.status("POST /example", host, header, "Content-Length: 0"))
                .isEqualTo(403);
        assertThat(served.keptFiles()).hasSameElementsAs(before);
    }

    @Test
    void pagesMayLoadOnlyWhatItServesAndAreNotCached() throws Exception {
        var headers = served.get("/").headers();
        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
        assertThat(headers.firstValue("Cache-Control")).contains("no-store");
    }

    @Test
    void refusesTooLargeAnUploadBeforeItIsSent() throws IOException {
        assertThat(served.status(
                        "POST /audit",
                        host,
                        "Content-Type: multipart/form-data; boundary=cut",
                        "Content-Length: 200000000",
                        "Expect: 100-continue"))
                .isEqualTo(422);
    }

    @Test
    void refusesTooManyFiles() throws Exception {
        Map<String, byte[]> files = IntStream.rangeClosed(0, Uploads.MOST_FILES)
                .boxed()
                .collect(Collectors.toMap(i -> i + ".csv", i -> new byte[1]));
        assertThat(served.post("/audit", Map.of(), files).body()).contains("up to 40 files and 100 MB", "in a zip");
    }

    @Test
    void keepsOnlyTheLatestUploads() throws Exception {
        String first = served.upload("bills.csv", Served.BILLS).uri().getPath();
        for (int i = 0; i < AuditRoutes.MOST_KEPT; i++) served.upload("bills.csv", Served.BILLS);
        assertThat(served.get(first).statusCode()).isEqualTo(410);
        assertThat(served.keptFiles()).hasSize(AuditRoutes.MOST_KEPT);
    }

    @Test
    void deletesUploadsWhenAsked() throws Exception {
        String page = served.upload("bills.csv", Served.BILLS).uri().getPath();
        int kept = served.keptFiles().size();
        served.post(page + "/delete", Map.of(), Map.of());
        assertThat(served.keptFiles()).hasSize(kept - 1);
        assertThat(served.get(page).body()).contains("Drop the files in again");
    }

    @Test
    void aFilesNameIsOnlyALabel() throws Exception {
        assertThat(served.submit(served.upload("../../escaped.csv", Served.BILLS))
                        .body())
                .contains(">escaped.csv<", "$25.00");
        assertThat(served.keptFiles()).noneMatch(file -> file.toString().contains("escaped"));
        for (String name : List.of("--output=taken.csv", "-", "@bills"))
            assertThat(served.submit(served.upload(name, Served.BILLS)).body())
                    .as(name)
                    .contains("$25.00");
        assertThat(folder.resolve("taken.csv")).doesNotExist();
    }

    @Test
    void aTypedValueIsNeverAPathOrAnotherOption() throws Exception {
        Path rates = Files.writeString(folder.resolve("rates.csv"), "from,rate\n2020-01-01,6%\n");
        var columns = served.upload("bills.csv", Served.BILLS);
        for (String path : List.of(rates.toString(), "rates.csv", "-"))
            assertThat(served.submit(columns, "claim-date", "2025-01-01", "interest", path)
                            .body())
                    .as(path)
                    .contains("Something needs correcting first");
        served.submit(columns, "client", "x --output taken.txt", "output", "taken.txt", "factors", rates.toString());
        assertThat(served.get(columns.uri().getPath() + "/download/json").body())
                .contains("25.00")
                .doesNotContain("rates.csv");
        served.submit(columns, "sheet", "--output=taken.txt");
        assertThat(folder.resolve("taken.txt")).doesNotExist();
    }

    @Test
    void aZipsEntriesStayInsideAndLeaveNoCopies() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("../../../inner.csv"));
            zip.write(Served.BILLS.getBytes(UTF_8));
        }
        assertThat(served.submit(served.post("/audit", Map.of(), Map.of("all.zip", packed.toByteArray())))
                        .body())
                .contains("$25.00");
        assertThat(served.keptFiles())
                .allMatch(file -> file.getFileName().toString().matches("\\d+"));
        assertThat(folder.resolve("inner.csv")).doesNotExist();
    }

    @Test
    void aBusyPortIsAClearError() {
        Run second = Run.of("serve", "--port=" + served.address.getPort());
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("is in use", "--port 0").doesNotContain("Exception");
    }

    @Test
    void otherCommandsLoadNoneOfTheServer() throws Exception {
        ProcessBuilder bill =
                served.rebill(folder, "bill a-5 --from 1978-06-01 --to 1978-06-30 --kwh 850".split(" ", -1));
        bill.command().add(1, "-verbose:class");
        assertThat(new String(bill.start().getInputStream().readAllBytes(), UTF_8))
                .contains("BillCommand")
                .doesNotContain("io.javalin", "org.eclipse.jetty", "kotlin.", "internal.web.");
    }
}
