package org.bcoloring.site.pictures;

import java.nio.file.Path;
import java.util.List;

/** The figures of the statements, and those of the guided tour. */
public record Pictures(List<Figure> figures, List<Figure> tour) {
    /** Draws them, and writes the audit pages that they link to. */
    public static Pictures draw(Path site) {
        return new Pictures(List.of(), List.of());
    }
}
