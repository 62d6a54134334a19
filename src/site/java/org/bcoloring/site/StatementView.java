package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;
import static org.bcoloring.site.Html.fold;
import static org.bcoloring.site.Html.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.errata.Erratum;
import org.bcoloring.generate.Witness;
import org.bcoloring.site.Declaration.Kind;
import org.bcoloring.site.Dependencies.Proof;
import org.bcoloring.site.pictures.Figure;

/** All that the book has on one statement. The prose and the pictures are open, and the formal texts are folded. */
record StatementView(Project project, Typesetter type, Contents.Entry entry, List<Figure> figures, Path site) {
    private String name() {
        return entry.name();
    }

    String html() {
        List<Declaration> members = project.membersOf(entry);
        String heading = link(entry.href(), element("span.number", name()) + " " + type.plain().set(escape(entry.title())));
        String pictures = each(figures.stream().filter(figure -> figure.statement().equals(name())).toList(), "",
                figure -> figure(type.plain(), figure));
        return "<section class=\"item " + name().split(" ")[0].toLowerCase(Locale.ROOT) + "\" id=\"" + entry.anchor() + "\">"
                + element("h3", heading) + element("div.text", type.set(each(project.tellersOf(entry), "", this::prose))
                        + errata())
                + element("aside", status() + neighbors()) + element("div.wide", pictures + formal(members) + java(members)
                        + witnesses()) + "</section>\n";
    }

    private String prose(Declaration member) {
        Javadoc.Parts parts = project.javadoc().split(member, name());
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
                    element("span.kind", kind) + " " + type.plain().set(title), type.set(text));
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
                .contents().find(statement).map(other -> link(other.href(), other.number().replace("A", "Alg.\u00a0")))
                .orElseThrow()));
    }

    private String formal(List<Declaration> members) {
        String jml = each(members.stream().flatMap(this::contractsOf).distinct().toList(), "",
                member -> origin(member) + (member.kind() == Kind.MODEL ? member.whole() : member.contract()));
        String coq = coq();
        return fold("formal", coq.isEmpty() ? "The contract" : "The contract, beside the Coq statement", element("div.sides",
                side("JML: what the Java promises", jml) + side("Coq: the mathematics", coq)));
    }

    /** Each assumption of a Coq section is shown once, before the first declaration that stands under it. */
    private String coq() {
        StringBuilder html = new StringBuilder();
        Set<String> shown = new HashSet<>();
        for (Declaration each : project.coq().declarationsOf(name())) {
            Set<Integer> assumed = CoqIndex.assumedLines(each);
            assumed.removeIf(line -> !shown.add(each.file().path + ":" + line));
            if (!assumed.isEmpty()) {
                html.append(element("div.origin", "Assumed in its section, and part of a statement whose proof uses it"))
                        .append(each.file().excerpt(1, each.lines().head(), assumed::contains));
            }
            html.append(origin(each)).append(element("p", type.plain().set(each.doc()))).append(each.whole());
        }
        return html.toString();
    }

    private static String side(String title, String html) {
        return html.isEmpty() ? "" : element("div", element("h4", title) + html);
    }

    /** A method with the model methods that spell its contract out; for a class, the contracts of its unmarked members. */
    private Stream<Declaration> contractsOf(Declaration member) {
        if (member.kind() == Kind.CLASS) {
            return project.java().declarations.stream().filter(other -> other.file() == member.file() && other.labels().isEmpty()
                    && (other.kind() == Kind.MODEL || other.lines().contract() < other.lines().annotations()));
        }
        return Dependencies.withHelpers(member).stream().filter(other -> other == member || other.kind() == Kind.MODEL);
    }

    private String java(List<Declaration> members) {
        List<Declaration> told = project.tellersOf(entry);
        return fold("formal", "The Java", each(members.stream().flatMap(member -> Dependencies.withHelpers(member).stream())
                .filter(member -> member.kind() != Kind.MODEL).distinct().toList(), "", member -> origin(member)
                        + (told.contains(member) ? "" : type.plain().set(project.javadoc().paragraphs(member)))
                        + (members.contains(member) ? member.code() : member.whole())));
    }

    static String origin(Declaration member) {
        return element("div.origin", link(member.source(), member.file().fileName() + ":" + member.lines().head()));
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
