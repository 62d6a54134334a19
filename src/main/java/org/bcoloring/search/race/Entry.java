package org.bcoloring.search.race;

import java.util.function.IntToDoubleFunction;
import org.bcoloring.search.Engine;

/**
 * An engine in a {@link Race}.
 *
 * @param technique also names its thread
 * @param share its claim to the cores, relative to the other entries, given how many numbers are open
 */
record Entry(Technique technique, Aim aim, IntToDoubleFunction share, Engine engine) {
    Entry(Technique technique, Aim aim, double share, Engine engine) {
        this(technique, aim, open -> share, engine);
    }
}
