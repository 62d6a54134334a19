package org.bcoloring.audit;

import static org.bcoloring.audit.Audits.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Chromium over its DevTools protocol: the program that the property {@code chromium} names, or the one on the PATH. */
final class Chromium extends Driver {
    /** The keys whose default actions the tests rely on. */
    private static final Map<String, Integer> KEY_CODES = Map.of("Tab", 9, "Enter", 13);
    private static final int SHIFT = 8;
    private static final int MOVES = 10;

    private boolean loaded;

    Chromium(Path profile, List<Object> errors, List<Object> requests) throws IOException {
        super(command(profile), profile, errors, requests);
    }

    private static List<String> command(Path profile) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("chromium", "chromium"), "--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--hide-scrollbars", "--remote-debugging-port=0", "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        return command;
    }

    @Override
    void attach() throws Exception {
        connect("");
        Object tab = at(send("Target.createTarget", "'url':'about:blank'"), "targetId");
        Object attached = send("Target.attachToTarget", "'flatten':true,'targetId':%s", tab);
        envelope = ",\"sessionId\":\"" + at(attached, "sessionId") + "\"";
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            send(domain + ".enable", "");
        }
    }

    @Override
    void heard(String event, Object message) {
        switch (event) {
            case "Runtime.exceptionThrown", "Log.entryAdded" -> errors.add(message);
            case "Network.requestWillBeSent" -> requests.add(at(message, "params", "request", "url"));
            case "Page.loadEventFired" -> loaded = true;
            default -> { }
        }
    }

    @Override
    String closingCommand() {
        return "Browser.close";
    }

    @Override
    void resize(int width, int height) throws Exception {
        send("Emulation.setDeviceMetricsOverride", "'width':%s,'height':%s,'deviceScaleFactor':1,'mobile':false", width, height);
    }

    @Override
    void emulate(String media, boolean dark) throws Exception {
        send("Emulation.setEmulatedMedia", "'media':%s,'features':[{'name':'prefers-color-scheme','value':%s}]", media,
                dark ? "dark" : "light");
    }

    /** Another place on the same page has no loader, and fires no event. */
    @Override
    void open(String url) throws Exception {
        loaded = false;
        if (at(send("Page.navigate", "'url':%s", url), "loaderId") != null && !loaded) {
            await(message -> loaded);
        }
    }

    @Override
    Object evaluate(String script) throws Exception {
        return at(send("Runtime.evaluate", "'returnByValue':true,'awaitPromise':true,'expression':%s", script), "result",
                "value");
    }

    @Override
    void type(String text) throws Exception {
        send("Input.insertText", "'text':%s", text);
    }

    @Override
    void press(String key, boolean shifted) throws Exception {
        for (String type : List.of("keyDown", "keyUp")) {
            send("Input.dispatchKeyEvent", "'type':%s,'key':%s,'modifiers':%s,'windowsVirtualKeyCode':%s,'text':%s", type, key,
                    shifted ? SHIFT : 0, KEY_CODES.getOrDefault(key, 0), key.equals("Enter") ? "\r" : "");
        }
    }

    @Override
    void drag(int x, int y, int distance) throws Exception {
        String event = "'type':%s,'x':%s,'y':%s,'button':'left','buttons':%s,'clickCount':1";
        send("Input.dispatchMouseEvent", event, "mousePressed", x, y, 1);
        send("Input.dispatchMouseEvent", event, "mouseMoved", x + distance, y, 1);
        send("Input.dispatchMouseEvent", event, "mouseReleased", x + distance, y, 0);
    }

    @Override
    void touch(List<Finger> fingers) throws Exception {
        send("Emulation.setTouchEmulationEnabled", "'enabled':true,'maxTouchPoints':2");
        for (int move = 0; move <= MOVES; move++) {
            List<String> points = new ArrayList<>();
            for (Finger finger : fingers) {
                points.add("{\"id\":%d,\"x\":%d,\"y\":%d}".formatted(points.size(), finger.x() + finger.right() * move / MOVES,
                        finger.y() + finger.down() * move / MOVES));
            }
            send("Input.dispatchTouchEvent", "'type':%s,'touchPoints':%s", move == 0 ? "touchStart" : "touchMove", points);
        }
        send("Input.dispatchTouchEvent", "'type':'touchEnd','touchPoints':[]");
        send("Emulation.setTouchEmulationEnabled", "'enabled':false");
    }

    @Override
    String screenshot() throws Exception {
        return (String) at(send("Page.captureScreenshot", ""), "data");
    }

    @Override
    String pdf() throws Exception {
        return (String) at(send("Page.printToPDF", ""), "data");
    }
}
