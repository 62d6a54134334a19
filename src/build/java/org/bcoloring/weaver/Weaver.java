package org.bcoloring.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Copies {@code src/main/java} with its JML, and that of {@code specs/}, turned into run-time checks. The supported
 * subset of JML is in {@code docs/contracts.md}. Build time only.
 */
public final class Weaver {
    static final String SOURCES = "src/main/java/";
    static final String SPECS = "specs/";
    /** What OpenJML's proofs assume of other classes. None of it is run. */
    private static final String ASSUMED_SPECS = SPECS + "assumed/";

    private Weaver() {
    }

    /**
     * Weaves a project.
     *
     * @param args the project's root, and the directory that receives {@code java/} and {@code resources/}
     * @throws IOException if a file cannot be read or written
     */
    public static void main(String[] args) throws IOException {
        Index index = weave(Path.of(args[0]), Path.of(args[1]));
        System.err.println("Wove " + index.clauses.size() + " JML clauses; " + index.staticOnly
                + " modifiers and prover hints are for OpenJML only.");
    }

    static Index weave(Path root, Path output) throws IOException {
        Index index = new Index();
        Set<String> specifications = new HashSet<>(list(root, SPECS, ".jml"));
        specifications.removeIf(path -> path.startsWith(ASSUMED_SPECS));
        Set<String> stale = new HashSet<>(list(output, "java/", ".java"));
        for (String path : list(root, SOURCES, ".java")) {
            String relative = path.substring(SOURCES.length());
            String jml = specificationOf(path);
            Optional<Source> specification = specifications.remove(jml) ? Optional.of(read(root, jml)) : Optional.empty();
            write(output.resolve("java/" + relative), FileWeaver.weave(read(root, path), specification, index));
            stale.remove("java/" + relative);
        }
        for (String orphan : specifications) {
            throw new JmlError(orphan, 1, "there is no class for this specification");
        }
        for (String path : stale) {
            Files.delete(output.resolve(path));
        }
        Path resources = output.resolve("resources/org/bcoloring/contract");
        write(resources.resolve("clauses.tsv"), String.join("\n", index.clauses) + "\n");
        write(resources.resolve("statements.tsv"), String.join("\n", index.statements) + "\n");
        write(resources.resolve("claims.tsv"), String.join("\n", index.claims) + "\n");
        Path glossary = root.resolve(Terms.GLOSSARY);
        write(resources.resolve("terms.tsv"),
                Files.exists(glossary) ? String.join("\n", Terms.rows(Files.readString(glossary))) + "\n" : "");
        return index;
    }

    /** Where the {@code .jml} file of a source file would be. */
    static String specificationOf(String path) {
        return SPECS + path.substring(SOURCES.length()).replaceFirst("\\.java$", ".jml");
    }

    static List<String> list(Path root, String directory, String suffix) throws IOException {
        if (!Files.isDirectory(root.resolve(directory))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root.resolve(directory))) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(suffix)).sorted().toList();
        }
    }

    static Source read(Path root, String path) throws IOException {
        return Source.parse(path, Files.readString(root.resolve(path)));
    }

    /** Leaves an unchanged file alone, so that it is not compiled again. */
    static void write(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, text);
        }
    }
}
