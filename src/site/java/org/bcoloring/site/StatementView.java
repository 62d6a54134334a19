package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;
import static org.bcoloring.site.Html.fold;
import static org.bcoloring.site.Html.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.errata.Erratum;
import org.bcoloring.generate.Witness;
import org.bcoloring.site.Dependencies.Proof;
import org.bcoloring.site.pictures.Figure;
import org.bcoloring.weaver.DocComment;

/** All that the book has on one statement. The prose and the pictures are open, and the formal texts are folded. */
record StatementView(Project project, Typesetter type, Contents.Entry entry, List<Figure> figures, Path site) {
    static final String OURS = " <span class=\"ours\">ours, not in the paper</span>";

    private String name() {
        return entry.name();
    }

    String html() {
        String heading = link(entry.href(), element("span.number", name()) + " " + type.plain().set(escape(entry.title())))
                + (entry.isOurs() ? OURS : "");
        String pictures = each(figures.stream().filter(figure -> figure.statement().equals(name())).toList(), "",
                figure -> figure(type.plain(), figure));
        return "<section class=\"item " + name().split(" ")[0].toLowerCase(Locale.ROOT) + "\" id=\"" + entry.anchor() + "\">"
                + element("h3", heading) + element("div.text", type.set(each(project.tellersOf(entry), "", this::prose))
                        + errata())
                + element("aside", status() + neighbors()) + element("div.wide", pictures
                        + type.plain().set(project.trials().of(name())) + new FormalTexts(project, type.plain(), entry).html()
                        + witnesses()) + "</section>\n";
    }

    private String prose(Declaration member) {
        DocComment.Parts parts = project.javadoc().split(member, name());
        return element("div.statement", parts.statement()) + element("div.reason", parts.reason());
    }

    private String figure(Typesetter plain, Figure figure) {
        return element("figure", panels(figure) + element("figcaption", plain.set(
                element("b", project.markdown().inline(figure.title().replaceFirst("(?<=[^.?])$", ".")))
                        + " " + project.markdown().render(figure.caption(), "").html()) + watch(figure)));
    }

    static String panels(Figure figure) {
        return element("div.panels", each(figure.panels(), "",
                panel -> element("div", element("span.label", escape(panel.label())) + panel.svg()))) + figure.key();
    }

    static String watch(Figure figure) {
        return figure.link().isEmpty() ? "" : element("span.watch", link(figure.link(), "Watch this step"));
    }

    private String errata() {
        return each(project.errata().stream().filter(erratum -> erratum.concerns(name())).toList(), "", erratum -> {
            String title = project.markdown().inline(Javadoc.capitalized(erratum.heading().replaceFirst(".*?: ", "")));
            String text = project.markdown().render(erratum.text() + "\n\n[In the errata](#" + erratum.anchor() + ")",
                    Erratum.FILE).html();
            String kind = erratum.isRemark() ? "Remark on the paper" : "In the paper: " + erratum.kindFor(name());
            return fold(erratum.isRemark() ? "erratum.remark" : "erratum",
                    element("span.kind", kind) + " " + type.plain().set(title),
                    type.set(text) + type.plain().set(project.trials().counterexample(erratum)));
        });
    }

    /** What is known of the mathematics, of the contract, and apart from those, of the Java. */
    private String status() {
        List<CoqStatement> coq = project.coq().table().of(name());
        boolean timed = project.tellersOf(entry).stream()
                .anyMatch(member -> project.javadoc().split(member, name()).statement().matches("(?s).*\\btime\\b.*"));
        String proved = "proved in Coq" + (timed ? ", without the running time" : "");
        String mathematics = coq.stream().anyMatch(CoqStatement::isProof) ? element("dd.proved", proved)
                : element("dd", coq.isEmpty() ? "not in Coq" : "defined in Coq");
        String java = project.testAndStatus(name()).get(1);
        String test = project.markdown().render(project.testAndStatus(name()).get(0), Project.MAP).select("p").html();
        String contract = !project.isContractProved(name()) ? ""
                : element("dt", "Contract") + element("dd.proved", ContractTable.STATUS);
        return element("dl.status", element("dt", "Mathematics") + mathematics + contract + element("dt", "Java")
                + element(java.startsWith("proved") ? "dd.proved" : "dd", java.equals("cited") ? "none: the result is cited"
                        : java + (test.isEmpty() ? "" : " in " + test)));
    }

    private String neighbors() {
        List<String> used = project.dependencies().usedBy(name());
        List<String> definitions = used.stream().filter(each -> each.startsWith("Definition")).toList();
        return element("dl.uses", neighbors("Uses the definitions", definitions)
                + neighbors("Uses the results", results(Proof.BOTH))
                + neighbors("Only the paper's proof uses", results(Proof.PAPER))
                + neighbors("Only our Coq proof uses", results(Proof.COQ))
                + neighbors("Used by", project.dependencies().usersOf(name())));
    }

    private List<String> results(Proof proof) {
        return project.dependencies().usedBy(name()).stream()
                .filter(used -> !used.startsWith("Definition") && project.dependencies().whoseUse(name(), used) == proof)
                .toList();
    }

    private String neighbors(String title, List<String> statements) {
        return statements.isEmpty() ? "" : element("dt", title) + element("dd", each(statements, " ", statement -> project
                .contents().find(statement).map(other -> link(other.href(),
                        other.number().replace("A", "Alg.\u00a0").replace("S", "Suppl.\u00a0")))
                .orElseThrow()));
    }

    private String witnesses() {
        List<Witness> own = Stream.of(Witness.values()).filter(witness -> witness.description()
                .matches(name().replace(".", "\\.") + "\\D.*")).toList();
        return fold("formal", own.size() == 1 ? "A witness" : own.size() + " witnesses", element("ul.witnesses",
                each(own, "", witness -> {
                    String page = "audit/" + witness + ".html";
                    String text = type.plain().set(escape(witness.description().replace("_rho", "_ρ")));
                    return element("li", text + ". " + (Files.exists(site.resolve(page)) ? link(page, "Watch the run") : "")
                            + element("pre", element("code", "./bcolor generate " + witness + " | ./bcolor audit - -k "
                                    + witness.k() + " --seed " + witness.seed())));
                })));
    }
}
