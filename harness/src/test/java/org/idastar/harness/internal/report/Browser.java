package org.idastar.harness.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium with one page open, driven through the DevTools protocol over a pipe. */
final class Browser implements AutoCloseable {
    private final Process process;
    private final InputStream replies;
    private final List<String> requests = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private final Set<String> events = new HashSet<>();
    private String session = "";
    private int lastId;

    /** Chromium as CHROMIUM names it, else as found on the PATH. */
    static Optional<Path> program() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                .or(() -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    /** Keeps its profile, and what the page saves, in {@code folder}. */
    Browser(Path folder) throws IOException {
        // The protocol's pipe is descriptors 3 and 4, which only a shell can set up.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 >/dev/null"));
        command.add(program().orElseThrow().toString());
        command.addAll(List.of(("--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
                        + " --disable-background-networking --disable-component-update --remote-debugging-pipe")
                .split(" ")));
        command.add("--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        replies = process.getInputStream();
        call("Browser.setDownloadBehavior", "'behavior':'allow','eventsEnabled':true,'downloadPath':%s", folder);
        String target = field(call("Target.createTarget", "'url':'about:blank'"), "targetId");
        session = field(call("Target.attachToTarget", "'flatten':true,'targetId':%s", target), "sessionId");
        for (String part : List.of("Page", "Network", "Runtime", "Log")) {
            call(part + ".enable", "");
        }
    }

    void open(Path page, int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                "'height':900,'deviceScaleFactor':1,'mobile':false,'width':" + width);
        call("Page.navigate", "'url':%s", page.toUri());
        await("Page.loadEventFired");
        requests.remove(page.toUri().toString());
    }

    /** The value of a script's expression as text, once any promise in it is kept. */
    String evaluate(String expression) throws IOException {
        return field(call("Runtime.evaluate", "'awaitPromise':true,'expression':%s", expression), "value");
    }

    void moveMouse(String x, String y) throws IOException {
        call("Input.dispatchMouseEvent", "'type':'mouseMoved','x':" + x + ",'y':" + y);
    }

    /** Waits until a file that the page is saving is whole. */
    void awaitDownload() throws IOException {
        await("Browser.downloadProgress completed");
    }

    /** Every address asked for, other than the page's own and its inline data. */
    List<String> requests() {
        return requests.stream().filter(address -> !address.startsWith("data:")).toList();
    }

    /** Every exception, console line and log entry, a blocked request's included. */
    List<String> complaints() {
        return complaints;
    }

    /** {@code parameters} is JSON with single quotes, where each %s stands for one of {@code texts} as a string. */
    String call(String method, String parameters, Object... texts) throws IOException {
        Object[] quoted =
                Arrays.stream(texts).map(text -> quoted(text.toString())).toArray();
        String to = session.isEmpty() || method.startsWith("Browser.") ? "" : "'sessionId':'" + session + "',";
        String message = "{'id':" + ++lastId + "," + to + "'method':'" + method + "','params':{" + parameters + "}}\0";
        process.getOutputStream()
                .write(message.replace('\'', '"').formatted(quoted).getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        while (true) {
            String reply = next();
            if (reply.startsWith("{\"id\":" + lastId + ",")) {
                assertThat(reply).doesNotContain("\"error\":{", "\"exceptionDetails\"");
                return reply;
            }
        }
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private void await(String event) throws IOException {
        while (!events.remove(event)) {
            next();
        }
    }

    private String next() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = replies.read(); next != 0; next = replies.read()) {
            if (next < 0) {
                throw new EOFException("Chromium ended");
            }
            bytes.write(next);
        }
        String message = bytes.toString(StandardCharsets.UTF_8);
        String event = field(message, "method");
        switch (event) {
            case "Network.requestWillBeSent" -> requests.add(field(message, "url"));
            case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" -> complaints.add(message);
            case "Browser.downloadProgress" -> events.add(event + " " + field(message, "state"));
            default -> events.add(event);
        }
        return message;
    }

    /** The first field of this name at any depth; empty if there is none. */
    static String field(String json, String name) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() && name.equals(parser.currentName())) {
                    return parser.getText();
                }
            }
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        List<ProcessHandle> children = process.descendants().toList();
        process.getOutputStream().close(); // Chromium ends when its pipe does.
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
