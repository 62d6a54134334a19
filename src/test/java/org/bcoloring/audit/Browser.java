package org.bcoloring.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * One tab of a headless browser: Chromium, or Firefox if the property {@code firefox} names its program. Each is driven
 * over its own protocol. That takes a dozen commands, and spares the tests a driver whose version has to match.
 */
public final class Browser {
    /** Since the last page was opened: uncaught exceptions and the browser's own complaints, and every address asked for. */
    public final List<Object> errors = new ArrayList<>();
    public final List<Object> requests = new ArrayList<>();

    private final Driver driver;

    public Browser(Path profile) throws Exception {
        driver = System.getProperty("firefox") == null ? new Chromium(profile, errors, requests)
                : new Firefox(profile, errors, requests);
        try {
            driver.attach();
            resize(1440, 860);
        } catch (Exception e) {
            driver.kill();
            throw e;
        }
    }

    public void resize(int width, int height) throws Exception {
        driver.resize(width, height);
    }

    /** Lays pages out for "print" or for "screen". Under Firefox, the test is skipped. */
    public void media(String name) throws Exception {
        driver.emulate(name, false);
    }

    /** Prefers the dark theme on the screen, or the light one. Under Firefox, the test is skipped. */
    public void dark(boolean dark) throws Exception {
        driver.emulate("screen", dark);
    }

    public void open(String url) throws Exception {
        errors.clear();
        requests.clear();
        driver.open(url);
    }

    /** Presses Back, and waits for the other address. */
    public void back() throws Exception {
        Object address = evaluate("location.href");
        evaluate("setTimeout(() => history.back(), 50)");
        await("document.readyState === 'complete' && location.href !== `" + address + "`");
    }

    public Object evaluate(String script) throws Exception {
        return driver.evaluate(script);
    }

    /** Waits until a script gives true. It may fail while the page changes. */
    public void await(String condition) throws Exception {
        IOException last = null;
        for (int tries = 0; tries < 10 * Driver.PATIENCE_SECONDS; tries++) {
            try {
                if (Boolean.TRUE.equals(evaluate(condition))) {
                    return;
                }
            } catch (IOException e) {
                last = e;
            }
            Thread.sleep(100);
        }
        throw new IOException("never true: " + condition, last);
    }

    /** Types into the element that has the focus. */
    public void type(String text) throws Exception {
        driver.type(text);
    }

    /** A key as in "ArrowLeft", "o" or "Shift+Tab". */
    public void press(String key) throws Exception {
        driver.press(key.replace("Shift+", ""), key.startsWith("Shift+"));
    }

    private int[] middleOf(String selector) throws Exception {
        List<?> point = (List<?>) evaluate("(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))"
                + "(document.querySelector(`" + selector + "`).getBoundingClientRect())");
        return new int[] {(Integer) point.get(0), (Integer) point.get(1)};
    }

    /** Presses the mouse on the middle of an element, moves it to the right, and lets go. */
    public void drag(String selector, int distance) throws Exception {
        int[] middle = middleOf(selector);
        driver.drag(middle[0], middle[1], distance);
    }

    public void click(String selector) throws Exception {
        drag(selector, 0);
    }

    /** Moves a finger up from the middle of an element. Under Firefox, the test is skipped. */
    public void swipeUp(String selector, int distance) throws Exception {
        int[] middle = middleOf(selector);
        driver.touch(List.of(new Driver.Finger(middle[0], middle[1], 0, -distance)));
    }

    /** Spreads two fingers on the middle of an element to twice their distance. Under Firefox, the test is skipped. */
    public void pinchOpen(String selector) throws Exception {
        int[] middle = middleOf(selector);
        driver.touch(List.of(new Driver.Finger(middle[0] - 50, middle[1], -50, 0),
                new Driver.Finger(middle[0] + 50, middle[1], 50, 0)));
    }

    public void screenshot(Path file) throws Exception {
        Files.write(file, Base64.getDecoder().decode(driver.screenshot()));
    }

    /** Prints the page. */
    public void pdf(Path file) throws Exception {
        Files.write(file, Base64.getDecoder().decode(driver.pdf()));
    }

    /** Returns once nothing writes to the profile any more. */
    public void quit() throws InterruptedException {
        driver.quit();
    }
}
