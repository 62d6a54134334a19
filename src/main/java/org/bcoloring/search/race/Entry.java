package org.bcoloring.search.race;

import java.util.function.IntToDoubleFunction;
import org.bcoloring.search.Engine;

/**
 * An engine in a {@link Race}.
 *
 * @param name names its thread
 * @param share its claim to the cores, relative to the other entries, given how many numbers are open
 */
record Entry(String name, Aim aim, IntToDoubleFunction share, Engine engine) {
    Entry(String name, Aim aim, double share, Engine engine) {
        this(name, aim, open -> share, engine);
    }
}
