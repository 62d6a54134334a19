package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.bcoloring.site.trials.Question;
import org.jsoup.nodes.Element;

/** The table of all hypotheses: for each, a counterexample without it, or how far the search for one went. */
record HypothesesPage(Project project, Press press) {
    static final String PAGE = "hypotheses.html";
    private static final String TEXT = "src/site/hypotheses.md";

    void write() throws IOException {
        List<Question> questions = project.trials().parts().stream().flatMap(part -> Question.hypothesesOf(part).stream())
                .toList();
        Element page = project.markdown().render(Files.readString(project.root().resolve(TEXT)), TEXT);
        String title = page.select("h1").text();
        press.search().add(SearchIndex.Rank.PAGE, title, "", PAGE, "", page.html());
        page.append(Html.kinds(questions.stream().map(this::kind).toList()) + "<table><thead><tr><th>Statement</th>"
                + "<th>Hypothesis</th><th>Without it</th></tr></thead><tbody>" + each(questions, "\n", this::row)
                + "</tbody></table>");
        Markdown.frame(page.expectFirst("fieldset + table"));
        press.page(PAGE, title, "hypotheses", project.typesetter("").plain().set(page.html()));
    }

    private String kind(Question question) {
        return project.trials().table().answer(question).map(answer -> switch (answer.finding()) {
            case COUNTEREXAMPLE -> "false";
            case EXCEPTION -> "gives up";
            default -> "none found";
        }).orElse("not tried");
    }

    private String row(Question question) {
        return "<tr data-kind=\"" + kind(question) + "\">" + element("td", question.part().statement())
                + element("td", question.without() + ". " + element("code", escape(question.hypothesis())))
                + element("td", project.trials().without(question)) + "</tr>";
    }
}
