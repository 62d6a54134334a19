package org.bcoloring.lemma.draw;

import java.lang.reflect.Type;

/**
 * A parameter of a statement. What a number or a set stands for is read from its letter, as in the paper.
 *
 * @param name its name, or {@code this}
 */
public record Parameter(String name, Type type) {
    /** Whether it is a vertex: u, v, w, x, y, z or s, with any suffix such as 1 or Prime. */
    public boolean isVertex() {
        return type == int.class && name.matches("[suvwxyz]([A-Z0-9].*)?");
    }

    /** Whether it is a color, c or d, or a set of colors, A or C. */
    public boolean isOfColors() {
        return name.matches("[cdAC]([A-Z0-9].*)?");
    }
}
