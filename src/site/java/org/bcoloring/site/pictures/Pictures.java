package org.bcoloring.site.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bcoloring.contract.Contracts;
import org.bcoloring.generate.Witness;

/** The figures of the statements, and those of the guided tour. */
public record Pictures(List<Figure> figures, List<Figure> tour) {
    /**
     * Draws them, and writes the audit pages that they link to. An audit turns the contracts on for itself.
     *
     * @throws IllegalStateException if a run does not bear out a caption
     */
    public static Pictures draw(Path site) {
        List<Figure> figures = new ArrayList<>(DefinitionFigures.all());
        return Contracts.unchecked(() -> {
            for (Witness witness : Witness.values()) {
                figures.add(CaseFigures.of(witness, site));
            }
            return new Pictures(figures, Tour.of(site));
        });
    }
}
