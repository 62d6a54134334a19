package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Reads plain rows in the one way that fits them best, or names the ways between which the user has to choose. */
public final class TableParser implements Parser {
    private final Text text;
    private final List<Reading.Factory> factories;
    private final TableOptions options;
    private @Nullable Reading chosen;

    /** Takes the readings that compete, which are just one if the user has chosen. */
    public TableParser(Text text, List<Reading.Factory> factories, TableOptions options) {
        this.text = text;
        this.factories = factories;
        this.options = options;
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        if (chosen == null) {
            Sheet sheet = Sheet.open(text, options);
            if (sheet.sample().isEmpty()) {
                return Optional.empty();
            }
            chosen = options.told() ? factories.get(0).of(sheet) : choose(sheet);
        }
        return chosen.next();
    }

    private Reading choose(Sheet sheet) throws IOException {
        List<Reading> readings = factories.stream().map(factory -> factory.of(sheet)).toList();
        List<Fit> fits = new ArrayList<>();
        for (Reading reading : readings) {
            fits.add(reading.fit());
        }
        fits.add(UnreadShapes.fit(sheet));
        Fit.Strength most = Collections.max(fits.stream().map(Fit::evidence).toList());
        List<Fit> best = fits.stream().filter(fit -> fit.evidence() == most && !fit.what().isEmpty()).toList();
        if (best.size() == 1 && best.get(0).enough()) {
            return readings.get(fits.indexOf(best.get(0)));
        }
        long line = (sheet.data().isEmpty() ? sheet.sample() : sheet.data()).get(0).line();
        if (most == Fit.Strength.AGAINST) {
            throw text.error(line, best.stream().map(Fit::what).collect(Collectors.joining("; ")));
        }
        String named = "this could be " + best.stream().map(Fit::what).collect(Collectors.joining(" or "));
        // The first reading is the edge list, which a user expects to hear of.
        Fit edges = fits.get(0);
        throw text.error(line, best.contains(edges) ? named
                : named + (edges.evidence() == Fit.Strength.AGAINST ? "; as for an edge list, " : " or ") + edges.what());
    }
}
