package org.bcoloring.audit;

import static org.bcoloring.audit.Audits.at;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Firefox over WebDriver BiDi, which can emulate neither media nor a finger that scrolls. */
final class Firefox extends Driver {
    /** WebDriver's characters for the keys that have none. */
    private static final Map<String, String> KEYS = Map.ofEntries(Map.entry("Tab", "\uE004"), Map.entry("Enter", "\uE006"),
            Map.entry("Shift", "\uE008"), Map.entry("Escape", "\uE00C"), Map.entry("PageUp", "\uE00E"),
            Map.entry("PageDown", "\uE00F"), Map.entry("End", "\uE010"), Map.entry("Home", "\uE011"),
            Map.entry("ArrowLeft", "\uE012"), Map.entry("ArrowUp", "\uE013"), Map.entry("ArrowRight", "\uE014"),
            Map.entry("ArrowDown", "\uE015"));

    private Object tab;

    Firefox(Path profile, List<Object> errors, List<Object> requests) throws IOException {
        super(List.of(System.getProperty("firefox"), "--headless", "--no-remote", "--profile", profile.toString(),
                "--remote-debugging-port=0", "about:blank"), profile, errors, requests);
    }

    @Override
    void attach() throws Exception {
        connect("/session");
        send("session.new", "'capabilities':{}");
        tab = at(send("browsingContext.create", "'type':'tab'"), "context");
        send("session.subscribe", "'events':['log.entryAdded','network.beforeRequestSent'],'contexts':[%s]", tab);
    }

    @Override
    void heard(String event, Object message) {
        switch (event) {
            case "log.entryAdded" -> errors.add(message);
            case "network.beforeRequestSent" -> requests.add(at(message, "params", "request", "url"));
            default -> { }
        }
    }

    @Override
    String closingCommand() {
        return "browser.close";
    }

    @Override
    void resize(int width, int height) throws Exception {
        send("browsingContext.setViewport", "'context':%s,'viewport':{'width':%s,'height':%s}", tab, width, height);
    }

    @Override
    void emulate(String media, boolean dark) {
        assumeTrue(media.equals("screen") && !dark, "Firefox cannot emulate media");
    }

    @Override
    void open(String url) throws Exception {
        send("browsingContext.navigate", "'context':%s,'url':%s,'wait':'complete'", tab, url);
    }

    @Override
    Object evaluate(String script) throws Exception {
        return plain(at(send("script.evaluate", "'target':{'context':%s},'awaitPromise':true,'expression':%s", tab, script),
                "result"));
    }

    /** Each value comes wrapped with its type, and an object as a list of pairs. */
    private static Object plain(Object wrapped) {
        if (!(at(wrapped, "value") instanceof List<?> elements)) {
            return "-0".equals(at(wrapped, "value")) ? (Object) 0 : at(wrapped, "value");
        }
        if (!"object".equals(at(wrapped, "type"))) {
            return elements.stream().map(Firefox::plain).toList();
        }
        Map<Object, Object> object = new LinkedHashMap<>();
        elements.forEach(pair -> object.put(((List<?>) pair).get(0), plain(((List<?>) pair).get(1))));
        return object;
    }

    @Override
    void type(String text) throws Exception {
        for (int letter : text.codePoints().toArray()) {
            press(Character.toString(letter), false);
        }
    }

    @Override
    void press(String key, boolean shifted) throws Exception {
        List<String> actions = new ArrayList<>(List.of(action("keyDown", key), action("keyUp", key)));
        if (shifted) {
            actions.add(0, action("keyDown", "Shift"));
            actions.add(action("keyUp", "Shift"));
        }
        send("input.performActions", "'context':%s,'actions':[{'type':'key','id':'keys','actions':%s}]", tab, actions);
    }

    private static String action(String type, String key) {
        return "{\"type\":\"" + type + "\",\"value\":" + quoted(KEYS.getOrDefault(key, key)) + "}";
    }

    @Override
    void drag(int x, int y, int distance) throws Exception {
        String move = "{'type':'pointerMove','x':%s,'y':%s}";
        send("input.performActions", "'context':%s,'actions':[{'type':'pointer','id':'mouse','actions':[" + move
                + ",{'type':'pointerDown','button':0}," + move + ",{'type':'pointerUp','button':0}]}]", tab, x, y, x + distance,
                y);
    }

    @Override
    void touch(List<Finger> fingers) {
        abort("Firefox cannot emulate a finger that scrolls");
    }

    @Override
    String screenshot() throws Exception {
        return (String) at(send("browsingContext.captureScreenshot", "'context':%s", tab), "data");
    }

    @Override
    String pdf() throws Exception {
        return (String) at(send("browsingContext.print", "'context':%s", tab), "data");
    }
}
