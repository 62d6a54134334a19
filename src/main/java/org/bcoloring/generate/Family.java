package org.bcoloring.generate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bcoloring.graph.Graph;

/** The {@link Families} by name, each with the sizes that it takes, their defaults and their ranges. */
public enum Family {
    HUBS("a random near-tree with enough candidates for k; nearly always yes",
            new Size("-k", 30, 1, 10_000), new Size("--cycles", 1, 0, 1_000_000), new Size("--spare", 0, 0, 10_000)),
    PIVOTED("exactly k candidates round a pivot, and triangles far from it; no",
            new Size("-k", 30, 5, 10_000), new Size("--cycles", 1, 0, 9_998)),
    NEAR_PIVOT("about k candidates round a would-be pivot; yes or no",
            new Size("-k", 30, 5, 10_000), new Size("--cycles", 1, 0, 1_000_000)),
    PREFERENTIAL("a preferential-attachment tree with extra edges",
            new Size("-n", 10_000, 1, 100_000_000), new Size("--cycles", 10, 0, 1_000_000)),
    CO_CLUSTER("a complete multipartite graph and a modulator",
            new Size("--parts", 10, 1, 10_000), new Size("--part-size", 4, 1, 10_000), new Size("--modulator", 3, 0, 1_000));

    /** Above this, a multipartite graph has more edges than are read. */
    private static final int MOST_MULTIPARTITE = 30_000;

    private record Size(String option, int usual, int least, int most) {
        int in(Map<String, Integer> given) {
            int value = given.getOrDefault(option, usual);
            require(least <= value && value <= most, option + " must be from " + least + " to " + most + ", but is " + value);
            return value;
        }
    }

    private final String description;
    private final List<Size> sizes;

    Family(String description, Size... sizes) {
        this.description = description;
        this.sizes = List.of(sizes);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** What its graphs are like. */
    public String description() {
        return description;
    }

    /** All its options as on a command line, with the given values or else the defaults. */
    public String options(Map<String, Integer> given) {
        return sizes.stream().map(size -> size.option() + " " + size.in(given)).collect(Collectors.joining(" "));
    }

    /**
     * One of its graphs.
     *
     * @throws IllegalArgumentException with a message for the user, if a size is not the family's or is out of range
     */
    public Graph graph(Map<String, Integer> given, long seed) {
        for (String option : given.keySet()) {
            require(sizes.stream().anyMatch(size -> size.option().equals(option)), this + " does not take " + option);
        }
        int[] size = sizes.stream().mapToInt(each -> each.in(given)).toArray();
        require(this != PIVOTED || size[1] <= size[0] - 2, "--cycles must be at most k - 2");
        require(this != CO_CLUSTER || size[0] * size[1] <= MOST_MULTIPARTITE,
                "the parts may hold " + MOST_MULTIPARTITE + " vertices in all");
        return switch (this) {
            case HUBS -> Families.hubs(size[0], size[1], size[2], seed);
            case PIVOTED -> Families.pivoted(size[0], size[1], seed);
            case NEAR_PIVOT -> Families.nearPivot(size[0], size[1], seed);
            case PREFERENTIAL -> Families.preferential(size[0], size[1], seed);
            case CO_CLUSTER -> Families.coCluster(size[0], size[1], size[2], seed);
        };
    }

    /** Its name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
