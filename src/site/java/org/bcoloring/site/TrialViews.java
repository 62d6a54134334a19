package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;
import static org.bcoloring.site.Html.fold;
import static org.bcoloring.site.Html.link;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.errata.Erratum;
import org.bcoloring.lemma.Part;
import org.bcoloring.lemma.Parts;
import org.bcoloring.site.trials.Answer;
import org.bcoloring.site.trials.Answer.Finding;
import org.bcoloring.site.trials.Question;
import org.bcoloring.site.trials.TrialTable;

/** What {@code bcolor lemma} has found, as it is shown under a statement and in an erratum. */
record TrialViews(TrialTable table, List<Part> parts) {
    private static final String UNTRIED = element("p", "Not tried yet on this contract.");
    private static final Pattern AS_PRINTED = Pattern.compile("`bcolor lemma (\\S+) --as-printed`");

    /** The command of a statement, and for each of its parts the smallest example and the need for each hypothesis. */
    String of(String statement) {
        List<Part> own = parts.stream().filter(part -> Declaration.statementOf(part.statement()).equals(statement)).toList();
        if (own.isEmpty()) {
            return "";
        }
        String command = own.get(0).command().replaceFirst("(?<=\\d)[a-z]$", "");
        return fold("formal.trial", "Try it: <code>" + command + "</code>, with an example and what each hypothesis is for",
                each(own, "", part -> (own.size() == 1 ? "" : element("h4", escape(part.statement() + ": " + part.summary())))
                        + example(new Question(part, 0)) + hypotheses(part)));
    }

    private String example(Question question) {
        return table.answer(question).map(answer -> element("p", answer.finding() == Finding.EXAMPLE
                ? "The smallest example found: " + answer.size() + "." : escape(answer.verdict())) + exhibit(question, answer))
                .orElse(UNTRIED);
    }

    private String hypotheses(Part part) {
        return part.hypotheses().isEmpty() ? element("p", "It has no hypothesis to drop.")
                : element("p", "Its hypotheses, and what " + link(HypothesesPage.PAGE, "a search") + " finds without each:")
                        + element("ol", each(Question.hypothesesOf(part), "", question -> element("li",
                                element("code", escape(question.hypothesis())) + without(question))));
    }

    /** What becomes of a statement without one hypothesis. */
    String without(Question question) {
        Optional<Answer> found = table.answer(question);
        if (found.isEmpty()) {
            return UNTRIED;
        }
        Answer answer = found.get();
        String verdict = element("p", escape(Javadoc.capitalized(answer.verdict().replaceFirst("^Without \\d+: ", ""))));
        return switch (answer.finding()) {
            case COUNTEREXAMPLE -> fold("exhibit", element("span.counterexample", "False") + " with " + answer.size(),
                    exhibit(question, answer));
            case EXCEPTION -> fold("exhibit", "The construction gives up, with " + answer.size(), exhibit(question, answer));
            default -> fold("exhibit", "None found", verdict + exhibit(question, answer));
        };
    }

    /** The counterexample of the command that an erratum gives. */
    String counterexample(Erratum erratum) {
        Matcher command = AS_PRINTED.matcher(erratum.text());
        List<Question> printed = !command.find() ? List.of() : Parts.asPrinted(Html.group(command, 1)).stream()
                .filter(Part::isPrinted).map(part -> new Question(part, 0)).toList();
        return each(printed, "", question -> table.answer(question).filter(answer -> answer.finding() == Finding.COUNTEREXAMPLE)
                .map(answer -> fold("exhibit", element("span.counterexample", "A counterexample") + " with " + answer.size(),
                        element("p", "As printed: " + escape(question.part().summary())) + exhibit(question, answer)))
                .orElse(""));
    }

    private static String exhibit(Question question, Answer answer) {
        String fault = answer.fault().isEmpty() ? "" : element("p", (answer.finding() == Finding.COUNTEREXAMPLE ? "What fails: "
                : "It ") + element("code", escape(answer.fault())));
        return fault + element("div.drawn", answer.svg())
                + element("pre", element("code", escape(String.join("\n", answer.lines()))))
                + element("p", "From " + element("code", escape(question.command())) + ".");
    }
}
