package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of contents, from {@code contents.txt}. Its statements must be the paper's, in the paper's order. */
record Contents(List<Chapter> chapters) {
    static final String FILE = "src/site/contents.txt";

    /** A page of the proof. It opens with the introduction of its package. */
    record Chapter(String name, String title, String opening, List<Entry> entries) {
        String number() {
            return name.substring(name.indexOf(' ') + 1);
        }

        String page() {
            return name.toLowerCase(Locale.ROOT).replaceFirst("s? ", "-").replaceFirst("–.*", "") + ".html";
        }

        List<String> statements() {
            return entries.stream().filter(Entry::isStatement).map(Entry::name).toList();
        }
    }

    /**
     * A statement, or a class or package whose comment is read between the statements, or a heading, which has no name.
     *
     * @param told the classes or members whose comments tell a statement, or empty for all; for a class, the members whose
     *     comments follow its own
     */
    record Entry(String page, String name, String title, List<String> told) {
        boolean isStatement() {
            return name.contains(" ");
        }

        String anchor() {
            return (name.isEmpty() ? title : name).toLowerCase(Locale.ROOT).replaceAll("[^\\w.]+", "-");
        }

        String href() {
            return page + "#" + anchor();
        }

        /** Whether it is a statement of ours, which the paper does not have. */
        boolean isOurs() {
            return name.startsWith("Supplement");
        }

        String number() {
            return isStatement() ? numberOf(name) : "";
        }
    }

    /** {@code 4.7} for {@code Lemma 4.7}, {@code A2} for {@code Algorithm 2}, and {@code S1} for {@code Supplement 1}. */
    static String numberOf(String statement) {
        return statement.replaceFirst("^([AS])\\w+ ", "$1").replaceFirst(".* ", "");
    }

    static Contents read(Path root) throws IOException {
        List<Chapter> chapters = new ArrayList<>();
        for (String line : Files.readAllLines(root.resolve(FILE))) {
            String[] cells = line.strip().split(" *\\| *");
            if (line.matches("[A-Z].*")) {
                chapters.add(new Chapter(cells[0], cells[1], cells[2], new ArrayList<>()));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                Chapter chapter = chapters.get(chapters.size() - 1);
                chapter.entries().add(new Entry(chapter.page(), cells.length == 1 ? "" : cells[0],
                        cells[Math.min(1, cells.length - 1)], cells.length < 3 ? List.of() : List.of(cells[2].split(" "))));
            }
        }
        Contents contents = new Contents(chapters);
        if (!contents.statements().equals(Files.readAllLines(root.resolve("paper/statements.txt")))) {
            throw new IllegalStateException(FILE + " must list the statements of paper/statements.txt, in that order");
        }
        return contents;
    }

    List<String> statements() {
        return chapters.stream().flatMap(chapter -> chapter.statements().stream()).toList();
    }

    Optional<Entry> find(String name) {
        return chapters.stream().flatMap(chapter -> chapter.entries().stream()).filter(entry -> entry.name().equals(name))
                .findFirst();
    }

    /** The statement with a number, whether it is a lemma or anything else. */
    Optional<Entry> numbered(String number) {
        return chapters.stream().flatMap(chapter -> chapter.entries().stream()).filter(entry -> entry.number().equals(number))
                .findFirst();
    }

    /** The chapter that holds a section of the paper, such as 4.2.3. */
    Optional<Chapter> section(String number) {
        return chapters.stream().filter(chapter -> List.of(chapter.number().split("–")).contains(number)).findFirst()
                .or(() -> number.contains(".") ? section(number.substring(0, number.lastIndexOf('.'))) : Optional.empty());
    }

    /** A link to a statement, by its full name. */
    String link(String statement) {
        return Html.link(find(statement).orElseThrow().href(), statement.replace(' ', '\u00a0'));
    }
}
