package org.bcoloring.proofsmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The step of {@code mvn verify} that holds {@code proofs-map.md} against the code and the test run. */
public final class Gate {
    private static final String MAP = "proofs-map.md";
    private static final String WRITE = "proofs-map.write";
    private static final Pattern LINE = Pattern.compile("#L(\\d+)");
    /** A link may be off by so many lines, which leaves its target on the screen. So a small edit needs no new map. */
    private static final int DRIFT = 15;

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
        if (!Files.exists(root.resolve(Coverage.EVIDENCE))) {
            throw new IllegalStateException("no test run has written " + Coverage.EVIDENCE);
        }
        Coverage coverage = Coverage.read(root);
        String page = MapText.render(coverage);
        List<String> problems = coverage.problems();
        Path map = root.resolve(MAP);
        if (write) {
            Files.writeString(map, page);
        } else if (!Files.exists(map) || !agree(Files.readString(map), page)) {
            Files.writeString(root.resolve("target/" + MAP), page);
            problems.add(MAP + " is stale: it differs from target/" + MAP + "; mvn verify -D" + WRITE + " rewrites it");
        }
        if (!problems.isEmpty()) {
            throw new IllegalStateException("the proofs map does not hold:\n  " + String.join("\n  ", problems) + "\n");
        }
        return MAP + (write ? " is written: " : " is up to date: ") + coverage.statements().size() + " statements.";
    }

    private static boolean agree(String committed, String computed) {
        List<Integer> old = linesIn(committed);
        List<Integer> now = linesIn(computed);
        return LINE.matcher(committed).replaceAll("#L").lines().toList()
                .equals(LINE.matcher(computed).replaceAll("#L").lines().toList())
                && IntStream.range(0, now.size()).allMatch(i -> Math.abs(old.get(i) - now.get(i)) <= DRIFT);
    }

    private static List<Integer> linesIn(String page) {
        return LINE.matcher(page).results().map(link -> Integer.valueOf(String.valueOf(link.group(1)))).toList();
    }
}
