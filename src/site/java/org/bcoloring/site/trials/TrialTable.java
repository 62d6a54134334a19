package org.bcoloring.site.trials;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The answers by the key of their question. */
public final class TrialTable {
    /** From the project's root. */
    public static final String FILE = "paper/trials.tsv";
    private static final String HEADER = """
            # Written from bcolor lemma: mvn site -Dtrials.write runs the trials that have no row. See docs/book.md.
            # command\tmember\tdigest of the contract\tfinding\tverdict\tsize\tfault\tgraph and values\tpicture""";
    private static final int KEY_CELLS = 3;

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();

    private TrialTable() {
    }

    /** Takes the project's root. It writes the table after each trial, so it can be stopped and started again. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        TrialTable table = read(root);
        List<Question> questions = Question.all();
        List<Question> open = questions.stream().filter(question -> table.answer(question).isEmpty()).toList();
        table.write(root, questions);
        open.parallelStream().forEach(question -> {
            Answer answer = Answer.of(question.trial().run());
            System.out.println(question.command() + ": " + answer.verdict());
            table.answers.put(question.key(), answer);
            table.write(root, questions);
        });
    }

    /** Reads the committed table, if there is one. */
    public static TrialTable read(Path root) throws IOException {
        TrialTable table = new TrialTable();
        for (String row : Files.exists(root.resolve(FILE)) ? Files.readAllLines(root.resolve(FILE)) : List.<String>of()) {
            if (!row.startsWith("#")) {
                List<String> cells = List.of(row.split("\t", KEY_CELLS + 1));
                table.answers.put(String.join("\t", cells.subList(0, KEY_CELLS)), Answer.parse(cells.get(KEY_CELLS)));
            }
        }
        return table;
    }

    /** Empty if the contract is new or has changed since the table was written. */
    public Optional<Answer> answer(Question question) {
        return Optional.ofNullable(answers.get(question.key()));
    }

    private synchronized void write(Path root, List<Question> questions) {
        List<String> rows = new ArrayList<>(List.of(HEADER));
        questions.forEach(question -> answer(question).ifPresent(answer -> rows.add(question.key() + "\t" + answer.row())));
        try {
            Files.write(root.resolve(FILE), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
