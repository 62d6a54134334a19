package org.bcoloring.openjml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text that OpenJML last proved, as a hash for each file. It lets a build without the prover tell that a proof is
 * stale. It covers the list of methods, the code and JML of each class named there, and what is assumed of other
 * classes, but no prose or layout.
 */
public final class ProofRecord {
    static final String LIST = "specs/proved.txt";
    static final String RECORD = "specs/proved.sha256";
    /** Specifications that only the proofs see, of classes that the list does not name. */
    static final String ASSUMPTIONS = "specs/assumed";
    /** Starts a line of the list whose contract the proofs use, and do not prove. */
    private static final String ASSUMED = "assumed ";
    private static final String LITERAL = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'";
    private static final Pattern LEXEME = Pattern.compile(LITERAL + "|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern JML = Pattern.compile("/[/*](?:\\+ESC)?@");

    private final Path root;

    ProofRecord(Path root) {
        this.root = root;
    }

    /**
     * Compares the record with the sources.
     *
     * @param args the project's root, and {@code true} if a stale proof is to fail the build and not only warn
     * @throws IOException if a file cannot be read
     */
    public static void main(String[] args) throws IOException {
        Set<String> stale = new ProofRecord(Path.of(args[0])).stale();
        if (stale.isEmpty()) {
            return;
        }
        String message = "OpenJML has not proved these files as they are now: " + String.join(", ", stale)
                + ". Run `mvn -Popenjml test-compile exec:java@openjml-prove`, and commit " + RECORD + ". See docs/openjml.md.";
        if (Boolean.parseBoolean(args[1])) {
            throw new Failure(message);
        }
        System.err.println("[WARNING] " + message);
    }

    /** The methods to prove. */
    List<String> methods() throws IOException {
        return entries().stream().filter(entry -> !entry.startsWith(ASSUMED)).toList();
    }

    /** The Java files of the classes that the list names, from the root. */
    List<String> sources() throws IOException {
        return classes().map(name -> "src/main/java/" + name + ".java").toList();
    }

    /** The record of the sources as they are: a line with a hash and a path for each file. */
    List<String> current() throws IOException {
        Set<String> files = new TreeSet<>(sources());
        Driver.walk(root.resolve(ASSUMPTIONS)).stream().filter(Files::isRegularFile)
                .forEach(file -> files.add(root.relativize(file).toString().replace('\\', '/')));
        classes().map(name -> "specs/" + name + ".jml").filter(path -> Files.exists(root.resolve(path))).forEach(files::add);
        Stream.Builder<String> lines = Stream.builder();
        lines.add(hash(String.join("\n", new TreeSet<>(entries()))) + "  " + LIST);
        for (String file : files) {
            lines.add(hash(withoutProse(Files.readString(root.resolve(file)))) + "  " + file);
        }
        return lines.build().toList();
    }

    /** The files that have changed, come or gone since the record was written. */
    Set<String> stale() throws IOException {
        List<String> recorded = Files.exists(root.resolve(RECORD)) ? Files.readAllLines(root.resolve(RECORD)) : List.of();
        List<String> current = current();
        Set<String> stale = new TreeSet<>();
        Stream.concat(recorded.stream(), current.stream()).filter(line -> !recorded.contains(line) || !current.contains(line))
                .forEach(line -> stale.add(line.substring(line.lastIndexOf(' ') + 1)));
        return stale;
    }

    private List<String> entries() throws IOException {
        return Files.readAllLines(root.resolve(LIST)).stream().map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty()).toList();
    }

    /** As paths without a suffix. */
    private Stream<String> classes() throws IOException {
        return entries().stream().map(entry -> entry.substring(entry.lastIndexOf(' ') + 1, entry.lastIndexOf('.')))
                .map(name -> name.replace('.', '/')).distinct();
    }

    /** Drops Javadoc and other comments that are not JML, also those inside JML, and then all layout. */
    private static String withoutProse(String source) {
        return LEXEME.matcher(source).replaceAll(lexeme -> {
            String text = lexeme.group();
            if (JML.matcher(text).lookingAt()) {
                // The line break ends an annotation that starts with two slashes.
                text = text.replaceAll("(?m)^[\\s@]*// .*$", "") + (text.startsWith("//") ? " \\n" : "");
            } else if (text.startsWith("/")) {
                text = " ";
            }
            return Matcher.quoteReplacement(text);
        }).replaceAll("\\s+", " ").strip();
    }

    private static String hash(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
