package org.bcoloring.proofsmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The step of {@code mvn verify} that holds {@code proofs-map.md} against the code and the test run. */
public final class Gate {
    private static final String MAP = "proofs-map.md";
    private static final String WRITE = "proofs-map.write";

    private Gate() {
    }

    /** Takes the project's root, then Maven's properties as {@code name=value}. */
    public static void main(String[] args) throws IOException {
        System.out.println(run(Path.of(args[0]), Stream.of(args).skip(1).toArray(String[]::new)));
    }

    /**
     * Checks the map, after writing it if that is asked for. Any other property that is set cuts the test run short.
     *
     * @return what was done
     * @throws IllegalStateException with every problem found
     */
    static String run(Path root, String... properties) throws IOException {
        // Maven leaves a property that is not set as ${name}.
        List<String> set = new ArrayList<>(Stream.of(properties).filter(p -> !p.matches(".*=(false|\\$\\{.*})"))
                .map(p -> p.substring(0, p.indexOf('='))).toList());
        boolean write = set.remove(WRITE);
        if (!set.isEmpty()) {
            return MAP + " is neither checked nor written: that needs all tests, and -D" + set.get(0) + " is set.";
        }
        if (!Files.exists(root.resolve(Facts.EVIDENCE))) {
            throw new IllegalStateException("no test run has written " + Facts.EVIDENCE);
        }
        Facts facts = Facts.read(root);
        Map<String, Set<String>> uses = Uses.read(root.resolve("target/classes"));
        uses.putAll(facts.coq().uses());
        String page = Page.render(facts, uses);
        List<String> problems = facts.problems();
        Path map = root.resolve(MAP);
        if (write) {
            Files.writeString(map, page);
        } else if (!Files.exists(map) || !Files.readAllLines(map).equals(page.lines().toList())) {
            Files.writeString(root.resolve("target/" + MAP), page);
            problems.add(MAP + " is stale: it differs from target/" + MAP + "; mvn verify -D" + WRITE + " rewrites it");
        }
        if (!problems.isEmpty()) {
            throw new IllegalStateException("the proofs map does not hold:\n  " + String.join("\n  ", problems) + "\n");
        }
        return MAP + (write ? " is written: " : " is up to date: ") + facts.statements().size() + " statements.";
    }
}
