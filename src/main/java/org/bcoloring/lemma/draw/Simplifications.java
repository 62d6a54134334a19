package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bcoloring.graph.IntSet;

/** The ways to make a drawn graph a little simpler. */
public final class Simplifications {
    private Simplifications() {
    }

    /** The graphs one step simpler, the boldest steps first. Each is built only when it is asked for. */
    public static List<Supplier<Sample>> of(Sample sample) {
        List<Supplier<Sample>> simpler = new ArrayList<>();
        sample.drawing().ifPresent(drawing -> {
            for (Consumer<Drawing> step : steps(drawing)) {
                simpler.add(() -> {
                    Drawing copy = drawing.copy();
                    step.accept(copy);
                    return copy.build();
                });
            }
        });
        return simpler;
    }

    private static List<Consumer<Drawing>> steps(Drawing drawing) {
        List<Consumer<Drawing>> steps = new ArrayList<>();
        int k = drawing.k();
        int fewer = Math.max(k - 1, 0);
        steps.add(d -> d.resize(k / 2));
        steps.add(d -> d.resize(fewer));
        steps.add(d -> d.setK(fewer));
        IntSet distinct = drawing.distinctVertices();
        for (int v : distinct) {
            steps.add(d -> d.remove(v));
            steps.add(d -> {
                d.remove(v);
                d.setK(fewer);
            });
            if (drawing.isMarked(v)) {
                steps.add(d -> d.mark(v, d.slack(v) > 0 ? d.slack(v) - 1 : Drawing.PLAIN));
                steps.add(d -> {
                    d.mark(v, Drawing.PLAIN);
                    d.setK(fewer);
                });
            }
            if (drawing.isPinned(v)) {
                steps.add(d -> d.pin(v, false));
            }
            for (int w : drawing.neighbors(v).intersect(distinct)) {
                if (w < v) {
                    steps.add(d -> d.cut(v, w));
                }
                if (drawing.neighbors(v).size() == 2) {
                    steps.add(d -> d.merge(v, w));
                }
            }
        }
        return steps;
    }
}
