package org.bcoloring.audit;

import static org.bcoloring.audit.Audits.at;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser's process, and commands in JSON over the socket that it opens. */
abstract class Driver {
    static final int PATIENCE_SECONDS = 120;

    private static final Pattern ADDRESS = Pattern.compile("listening on (ws://127\\.0\\.0\\.1:\\S+)\\R");

    /** Where a finger comes down, and how far it moves. */
    record Finger(int x, int y, int right, int down) {
    }

    final List<Object> errors;
    final List<Object> requests;
    /** Further fields of each command. */
    String envelope = "";

    private final Path log;
    private final Process process;
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private WebSocket socket;
    private int lastId;

    Driver(List<String> command, Path profile, List<Object> errors, List<Object> requests) throws IOException {
        this.errors = errors;
        this.requests = requests;
        this.log = profile.resolve("browser.log");
        this.process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** Connects, and gets hold of a tab. */
    abstract void attach() throws Exception;

    abstract void heard(String event, Object message);

    abstract String closingCommand();

    abstract void resize(int width, int height) throws Exception;

    abstract void emulate(String media, boolean dark) throws Exception;

    abstract void open(String url) throws Exception;

    abstract Object evaluate(String script) throws Exception;

    abstract void type(String text) throws Exception;

    abstract void press(String key, boolean shifted) throws Exception;

    abstract void drag(int x, int y, int distance) throws Exception;

    abstract void touch(List<Finger> fingers) throws Exception;

    /** In base 64. */
    abstract String screenshot() throws Exception;

    /** In base 64. */
    abstract String pdf() throws Exception;

    /** Connects to the address that the browser prints, with a path added. */
    final void connect(String path) throws Exception {
        Matcher address = ADDRESS.matcher("");
        for (int waited = 0; !address.reset(Files.readString(log)).find(); waited++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || waited > 10 * PATIENCE_SECONDS) {
                throw new IOException("the browser did not start:\n" + Files.readString(log));
            }
        }
        socket = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build().newWebSocketBuilder()
                .buildAsync(URI.create(address.group(1) + path), new WebSocket.Listener() {
                    private final StringBuilder message = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        message.append(part);
                        if (last) {
                            inbox.add(message.toString());
                            message.setLength(0);
                        }
                        return WebSocket.Listener.super.onText(from, part, last);
                    }
                }).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** The parameters are JSON with single quotes, and each %s in them is one of the values. A list is JSON already. */
    final Object send(String method, String parameters, Object... values) throws Exception {
        Object[] literals = List.of(values).stream().map(value -> value instanceof String text ? quoted(text) : value).toArray();
        Integer id = ++lastId;
        socket.sendText("{\"id\":" + id + ",\"method\":\"" + method + "\",\"params\":{"
                + parameters.replace('\'', '"').formatted(literals) + "}" + envelope + "}", true).join();
        Object reply = await(message -> id.equals(at(message, "id")));
        if (at(reply, "error") != null || at(reply, "result", "exceptionDetails") != null) {
            throw new IOException(method + " failed: " + reply);
        }
        return at(reply, "result");
    }

    final Object await(Predicate<Object> wanted) throws Exception {
        while (true) {
            String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (text == null) {
                throw new IOException("the browser does not answer");
            }
            Object message = Audits.parse(text);
            heard(String.valueOf(at(message, "method")), message);
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    final void quit() throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        socket.sendText("{\"id\":0,\"method\":\"" + closingCommand() + "\",\"params\":{}}", true);
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        kill();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    final void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
