package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Coq declaration under a doc comment that opens with one of the paper's numbers.
 *
 * @param label the number, such as {@code Lemma 4.7(a)}
 * @param keyword {@code Theorem}, {@code Definition} and so on
 * @param file the path from the project's root, with slashes
 * @param line where the declaration starts
 * @param comment the doc comment, after the number
 * @param text the declaration, without its proof
 */
public record CoqStatement(String label, String keyword, String name, String file, int line, String comment, String text) {
    /** Where the Coq sources are, from the project's root. */
    public static final String DIRECTORY = "specs/coq";

    private static final Set<String> PROOFS = Set.of("Theorem", "Lemma", "Corollary", "Proposition", "Fact", "Example");
    private static final Pattern COMMENT = Pattern.compile("\\(\\*\\* "
            + "((?:Lemma|Observation|Theorem|Definition|Proposition|Algorithm|Supplement) \\d+(?:\\.\\d+)?(?:\\([a-z]\\))?)"
                    + "(.*?)\\*\\)\\s*", Pattern.DOTALL);
    private static final Pattern DECLARATION = Pattern.compile(
            "(" + String.join("|", PROOFS) + "|Definition|Record|Inductive|Variant|Fixpoint)\\s+([\\w']+).*?(?<!\\.)\\.(?=\\s|$)",
            Pattern.DOTALL);

    /** All of them, file by file. */
    public static List<CoqStatement> readAll(Path root) throws IOException {
        List<CoqStatement> statements = new ArrayList<>();
        for (String file : sources(root)) {
            statements.addAll(parse(file, Files.readString(root.resolve(file))));
        }
        return statements;
    }

    /** The paths of the Coq sources, from the project's root. */
    public static List<String> sources(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve(DIRECTORY))) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/')).filter(file -> file.endsWith(".v"))
                    .sorted().toList();
        }
    }

    static List<CoqStatement> parse(String file, String source) {
        List<CoqStatement> statements = new ArrayList<>();
        Matcher declaration = DECLARATION.matcher(withoutComments(source));
        for (Matcher comment = COMMENT.matcher(source); comment.find();) {
            int line = 1 + (int) source.substring(0, comment.end()).chars().filter(c -> c == '\n').count();
            if (!group(comment, 2).startsWith(".") || !declaration.region(comment.end(), source.length()).lookingAt()) {
                throw new IllegalStateException(file + ":" + line + ": a comment that opens with " + comment.group(1)
                        + " needs a period after the number, and a declaration right below it");
            }
            statements.add(new CoqStatement(group(comment, 1), group(declaration, 1), group(declaration, 2), file, line,
                    group(comment, 2).substring(1).strip().replaceAll("\\s+", " "),
                    source.substring(declaration.start(), declaration.end())));
        }
        return statements;
    }

    private static String group(Matcher matcher, int group) {
        return String.valueOf(matcher.group(group));
    }

    /** Blanks the comments, which nest, and keeps every position. */
    public static String withoutComments(String source) {
        char[] text = source.toCharArray();
        int depth = 0;
        for (int i = 0; i < text.length; i++) {
            boolean opens = source.startsWith("(*", i);
            if (opens || depth > 0 && source.startsWith("*)", i)) {
                depth += opens ? 1 : -1;
                text[i++] = ' ';
                text[i] = ' ';
            } else if (depth > 0) {
                text[i] = ' ';
            }
        }
        return new String(text);
    }

    /** Whether it is a claim with a proof, and not a definition. */
    public boolean isProof() {
        return PROOFS.contains(keyword);
    }

    /** {@code Lemma 4.7} for {@code Lemma 4.7(a)}. */
    public String statement() {
        return label.replaceFirst("\\(.*", "");
    }

    /** Its full name in Coq. */
    String qualifiedName() {
        return module(file) + "." + name;
    }

    static String module(String file) {
        return "BColor" + file.substring(DIRECTORY.length(), file.length() - ".v".length()).replace('/', '.');
    }
}
