package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.cli.Main;

/** {@code rebill serve} in a process of its own, with a temporary folder that the test can look into. */
final class Served implements AutoCloseable {
    /** Made up, so that amounts can be worked in the head: $10 a month and 10 cents a kWh. */
    static final String TARIFF = "town/home";

    /**
     * Each bill is right but the shop's February, which is $25.00 over (10 + 0.10 x 300 = 40), and the mill's, which is
     * $7.13 under (10 + 0.10 x 900 = 100).
     */
    static final String BILLS = """
            account,tariff,from,to,kwh,billed
            shop,town/home,2024-01-01,2024-01-31,280,38.00
            shop,town/home,2024-02-01,2024-02-29,300,65.00
            mill,town/home,2024-01-01,2024-01-31,880,98.00
            mill,town/home,2024-02-01,2024-02-29,900,92.87
            """;

    final Path temporary;
    final Process process;
    final URI address;
    private final Path log;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    Served(Path folder) throws IOException {
        temporary = Files.createDirectory(folder.resolve("temporary"));
        log = folder.resolve("errors.log");
        writeArchive(folder.resolve("tariffs"));
        process = rebill(folder, "serve", "--port", "0", "--archive", "tariffs")
                .redirectError(log.toFile())
                .start();
        String first = process.inputReader(UTF_8).readLine();
        assertThat(first).as(errors()).matches("rebill is at http://127\\.0\\.0\\.1:\\d+/");
        address = URI.create(first.substring(first.indexOf("http")));
    }

    ProcessBuilder rebill(Path folder, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(List.of(arguments));
        return new ProcessBuilder(line).directory(folder.toFile());
    }

    private static void writeArchive(Path archive) throws IOException {
        Files.createDirectories(archive.resolve(TARIFF));
        Files.writeString(archive.resolve("town/utility.yaml"), """
                format: 1
                name: Town <Light> & Power
                zone: America/Chicago
                sources:
                  book: {title: A made-up rate book}
                """);
        Files.writeString(archive.resolve(TARIFF + "/2020.yaml"), """
                format: 1
                title: Home Service
                source: book
                effective: {value: 2020-01-01, sheet: 1}
                charges:
                  - {id: customer, label: Customer charge, cite: {sheet: 1}, amount: 10.00}
                  - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: 0.10}
                """);
    }

    String errors() throws IOException {
        return Files.readString(log);
    }

    List<Path> keptFiles() throws IOException {
        try (Stream<Path> files = Files.walk(temporary)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    byte[] download(String path) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    HttpResponse<String> upload(String name, String content) throws IOException, InterruptedException {
        return post("/audit", Map.of(), Map.of(name, content.getBytes(UTF_8)));
    }

    /** Submits the form of a page of columns, and asks for the results. */
    HttpResponse<String> submit(HttpResponse<String> columns, String... namesAndValues)
            throws IOException, InterruptedException {
        Map<String, String> fields = new HashMap<>(Map.of("then", "results"));
        for (int i = 0; i < namesAndValues.length; i += 2) fields.put(namesAndValues[i], namesAndValues[i + 1]);
        return post(columns.uri().getPath(), fields, Map.of());
    }

    HttpResponse<String> post(String path, Map<String, String> fields, Map<String, byte[]> files)
            throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String part = "--cut\r\nContent-Disposition: form-data; name=";
        fields.forEach(
                (name, value) -> body.writeBytes((part + "\"" + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
        files.forEach((name, content) -> {
            body.writeBytes((part + "\"files\"; filename=\"" + name + "\"\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--cut--\r\n".getBytes(UTF_8));
        return client.send(
                HttpRequest.newBuilder(address.resolve(path))
                        .header("Content-Type", "multipart/form-data; boundary=cut")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The status of a request with just these headers, some of which Java's client will not send. */
    int status(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .readLine()
                    .split(" ", 3)[1]);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
