package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.weaver.CoqWriter;
import org.bcoloring.weaver.CoqWriter.Translation;

/**
 * The contracts that Coq has proved as they are written now. {@code -Pproofs} writes the committed table, with a digest of
 * each translation. A build without Coq translates again, and so notices a contract that has changed since.
 *
 * @param proved their members, as {@code Class_method}
 */
public record ContractTable(Set<String> proved) {
    /** The committed table, from the project's root. */
    public static final String FILE = CoqStatement.DIRECTORY + "/contracts.tsv";
    /** What the proofs map and the book say of them. */
    public static final String STATUS = "contract proved in Coq";

    private static final String HEADER =
            "# Written from Coq's output: " + ProofTable.REMEDY + ".\n# number\tmember\tdigest of the translation\tstatus\n";

    /** Reads the committed table, and keeps the rows that still hold. */
    public static ContractTable read(Path root) throws IOException {
        List<String> rows = Files.exists(root.resolve(FILE)) ? Files.readAllLines(root.resolve(FILE)) : List.of();
        return new ContractTable(CoqWriter.translate(root).translations().stream()
                .filter(translation -> rows.contains(row(translation, List.of())))
                .map(Translation::name).collect(Collectors.toSet()));
    }

    /** The text of the table, once Coq has accepted these bridges. */
    static String render(List<Translation> translations, Map<String, Bridge> bridges) {
        return translations.stream().map(translation -> row(translation, unproved(translation, bridges)) + "\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    /** The bridges that a contract lacks: its own, and those for the meanings that it uses. */
    static List<String> unproved(Translation translation, Map<String, Bridge> bridges) {
        return translation.needs().stream().filter(name -> !bridges.containsKey(name)).toList();
    }

    private static String row(Translation translation, List<String> unproved) {
        return String.join("\t", translation.mark(), translation.name(), translation.digest(),
                unproved.isEmpty() ? "proved" : "no bridge for " + String.join(", ", unproved));
    }

    /**
     * Whether a member's contract is among them.
     *
     * @param member {@code Class.method}; {@code Class.<init>} or {@code Class} for an invariant
     */
    public boolean isProved(String member) {
        return proved.contains(coqName(member));
    }

    /** The name under which a member is translated, and under which {@link Bridge#readAll} lists its bridge. */
    public static String coqName(String member) {
        String name = member.replace(".<init>", "");
        return name.contains(".") ? name.replace('.', '_') : name + "_invariant";
    }
}
