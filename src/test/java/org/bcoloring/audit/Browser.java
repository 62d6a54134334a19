package org.bcoloring.audit;

import static org.bcoloring.audit.Audits.at;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * One tab of a headless Chromium, driven over its DevTools protocol. That takes a dozen commands, and spares the tests a
 * driver program whose version has to match the browser's.
 */
public final class Browser {
    private static final int PATIENCE_SECONDS = 120;

    /** Since the last page was opened: uncaught exceptions and the browser's own complaints, and every address asked for. */
    public final List<Object> errors = new ArrayList<>();
    public final List<Object> requests = new ArrayList<>();

    private final Process process;
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private WebSocket socket;
    private String session = "";
    private int lastId;
    private boolean loaded;

    /** Starts the program that the property {@code chromium} names, or else the one on the PATH. */
    public Browser(Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("chromium", "chromium"), "--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--hide-scrollbars", "--remote-debugging-port=0", "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Path log = profile.resolve("chromium.log");
        process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            connect(profile.resolve("DevToolsActivePort"), log);
        } catch (Exception e) {
            process.destroy();
            throw e;
        }
    }

    private void connect(Path portFile, Path log) throws Exception {
        for (int waited = 0; !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2; waited++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || waited > 10 * PATIENCE_SECONDS) {
                throw new IOException("Chromium did not start:\n" + Files.readString(log));
            }
        }
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
        socket = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build().newWebSocketBuilder()
                .buildAsync(address, new WebSocket.Listener() {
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
        Object tab = at(send("Target.createTarget", "'url':'about:blank'"), "targetId");
        Object attached = send("Target.attachToTarget", "'flatten':true,'targetId':%s", tab);
        session = ",\"sessionId\":\"" + at(attached, "sessionId") + "\"";
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            send(domain + ".enable", "");
        }
        resize(1440, 860);
    }

    public void resize(int width, int height) throws Exception {
        send("Emulation.setDeviceMetricsOverride", "'width':%s,'height':%s,'deviceScaleFactor':1,'mobile':false", width, height);
    }

    /** Lays pages out for "print" or for "screen". */
    public void media(String name) throws Exception {
        send("Emulation.setEmulatedMedia", "'media':%s", name);
    }

    /** Types into the element that has the focus. */
    public void type(String text) throws Exception {
        send("Input.insertText", "'text':%s", text);
    }

    /** The parameters are JSON with single quotes, and each %s in them is one of the values. */
    private Object send(String method, String parameters, Object... values) throws Exception {
        Object[] literals = List.of(values).stream().map(value -> value instanceof String text
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"' : value).toArray();
        Integer id = ++lastId;
        socket.sendText("{\"id\":" + id + ",\"method\":\"" + method + "\",\"params\":{"
                + parameters.replace('\'', '"').formatted(literals) + "}" + session + "}", true).join();
        Object reply = await(message -> id.equals(at(message, "id")));
        if (at(reply, "error") != null || at(reply, "result", "exceptionDetails") != null) {
            throw new IOException(method + " failed: " + reply);
        }
        return at(reply, "result");
    }

    private Object await(Predicate<Object> wanted) throws Exception {
        while (true) {
            String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (text == null) {
                throw new IOException("Chromium does not answer");
            }
            Object message = Audits.parse(text);
            switch (String.valueOf(at(message, "method"))) {
                case "Runtime.exceptionThrown", "Log.entryAdded" -> errors.add(message);
                case "Network.requestWillBeSent" -> requests.add(at(message, "params", "request", "url"));
                case "Page.loadEventFired" -> loaded = true;
                default -> { }
            }
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    public void open(String url) throws Exception {
        errors.clear();
        requests.clear();
        loaded = false;
        send("Page.navigate", "'url':%s", url);
        if (!loaded) {
            await(message -> loaded);
        }
    }

    public Object evaluate(String script) throws Exception {
        return at(send("Runtime.evaluate", "'returnByValue':true,'expression':%s", script), "result", "value");
    }

    public void press(String key) throws Exception {
        send("Input.dispatchKeyEvent", "'type':'keyDown','key':%s", key);
        send("Input.dispatchKeyEvent", "'type':'keyUp','key':%s", key);
    }

    /** Presses the mouse on the middle of an element, moves it to the right, and lets go. */
    public void drag(String selector, int distance) throws Exception {
        List<?> point = (List<?>) evaluate("(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))"
                + "(document.querySelector(`" + selector + "`).getBoundingClientRect())");
        int x = (Integer) point.get(0);
        String event = "'type':%s,'x':%s,'y':%s,'button':'left','buttons':%s,'clickCount':1";
        send("Input.dispatchMouseEvent", event, "mousePressed", x, point.get(1), 1);
        send("Input.dispatchMouseEvent", event, "mouseMoved", x + distance, point.get(1), 1);
        send("Input.dispatchMouseEvent", event, "mouseReleased", x + distance, point.get(1), 0);
    }

    public void click(String selector) throws Exception {
        drag(selector, 0);
    }

    public void screenshot(Path file) throws Exception {
        Files.write(file, Base64.getDecoder().decode((String) at(send("Page.captureScreenshot", ""), "data")));
    }

    /** Returns once nothing writes to the profile any more. */
    public void quit() throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true);
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
