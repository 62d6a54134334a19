package org.bcoloring.site.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Contracts;
import org.bcoloring.generate.Witness;

/** The figures of the statements, the guided tour of Section 4, and the worked examples of Sections 2 and 3. */
public record Pictures(List<Figure> figures, Walkthrough tour, List<Walkthrough> examples) {
    /**
     * Draws them, and writes the audit pages that they link to. An audit turns the contracts on for itself.
     *
     * @throws IllegalStateException if a run does not bear out a caption
     */
    public static Pictures draw(Path site) {
        List<Figure> figures = new ArrayList<>(DefinitionFigures.all());
        figures.addAll(ToolFigures.all());
        return Contracts.unchecked(() -> {
            TreeWidthExample treeWidth = new TreeWidthExample(site);
            CoClusterExample coCluster = new CoClusterExample(site);
            figures.add(treeWidth.figure());
            figures.addAll(coCluster.figures());
            for (Witness witness : Witness.values()) {
                figures.add(CaseFigures.of(witness, site));
            }
            return new Pictures(figures, Tour.of(site), List.of(treeWidth.walkthrough(), coCluster.walkthrough()));
        });
    }

    /** The worked example of a section. */
    public Optional<Walkthrough> exampleOf(String section) {
        return examples.stream().filter(example -> example.section().equals(section)).findFirst();
    }
}
