package org.bcoloring.errata;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An entry of the errata: a heading {@code ### Lemma 4.43(c), Algorithm 2: title}, and the text up to the next heading.
 *
 * @param heading without its hashes
 * @param text Markdown, which opens with its kind in bold
 */
public record Erratum(String heading, String text) {
    /** From the project's root. */
    public static final String FILE = "paper/errata.md";

    /** The entries, in the file's order. */
    public static List<Erratum> readAll(Path root) throws IOException {
        List<Erratum> errata = new ArrayList<>();
        for (String part : Files.readString(root.resolve(FILE)).split("(?m)^(?=#+ )")) {
            if (part.startsWith("### ")) {
                String[] lines = part.split("\\R", 2);
                errata.add(new Erratum(lines[0].substring("### ".length()).strip(), lines[1].strip()));
            }
        }
        return errata;
    }

    /** The anchor that GitHub gives a heading. */
    public static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}_ -]", "").replace(' ', '-');
    }

    /** Its anchor in the file. */
    public String anchor() {
        return anchorOf(heading);
    }

    /** Whether the heading names, before its colon, a statement such as {@code Lemma 4.43} or {@code Algorithm 2}. */
    public boolean concerns(String statement) {
        return names(heading.split(":")[0], statement);
    }

    /** Whether a text names a statement, alone or in a list such as "Lemmas 4.45 and 4.48". */
    public static boolean names(String text, String statement) {
        String number = statement.substring(statement.indexOf(' ') + 1);
        return Pattern.compile((number.contains(".") ? "(?<![\\d.])" : "Algorithms? (?:\\d(?:,| and) )*") + Pattern.quote(number)
                + "(?!\\.?\\d)").matcher(text).find();
    }

    /** Its kind, if the heading names the statement first. Of the others it is only said that the slip reaches them. */
    public String kindFor(String statement) {
        String first = heading.split("[,:]")[0];
        return names(first, statement) || isRemark() ? kind() : "affected by " + first;
    }

    /** Whether nothing had to be repaired. */
    public boolean isRemark() {
        return kind().equals("remark");
    }

    /** How grave it is: {@code statement false}, {@code proof gap} or {@code remark}; or just {@code erratum}. */
    public String kind() {
        return Stream.of("Statement false", "Proof gap", "Remark").filter(kind -> text.startsWith("**" + kind))
                .findFirst().orElse("erratum").toLowerCase(Locale.ROOT);
    }
}
