package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.fold;
import static org.bcoloring.site.Html.link;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bcoloring.site.Declaration.Kind;

/** What is folded under a statement: its contract beside its Coq, the bridges between the two, and its Java. */
record FormalTexts(Project project, Typesetter plain, Contents.Entry entry) {
    String html() {
        List<Declaration> members = project.membersOf(entry);
        return formal(members) + bridges(members) + java(members);
    }

    private String formal(List<Declaration> members) {
        String jml = each(members, "", this::invariants)
                + each(members.stream().flatMap(this::contractsOf).distinct().toList(), "",
                        member -> origin(member) + (member.kind() == Kind.MODEL ? member.whole() : member.contract()));
        String coq = coq();
        return fold("formal", coq.isEmpty() ? "The contract" : "The contract, beside the Coq statement", element("div.sides",
                side("JML: what the Java promises", jml) + side("Coq: the mathematics", coq)));
    }

    /** A marked constructor or class stands for the invariants of the class. */
    private String invariants(Declaration member) {
        NavigableSet<Integer> lines = member.isClassOrConstructor() ? member.file().invariantLines() : new TreeSet<>();
        if (lines.isEmpty()) {
            return "";
        }
        Stream<Declaration> models = lines.stream().flatMap(line -> member.file().mentioned(line, line).stream())
                .filter(used -> used.kind() == Kind.MODEL && used.file() == member.file()).distinct();
        return element("div.origin", "The definition: the invariants of "
                + link(Listing.pageOf(member.file().path) + "#L" + lines.first(), member.file().fileName()))
                + member.file().excerpt(lines.first(), lines.last(), lines::contains)
                + each(models.toList(), "", model -> origin(model) + model.whole());
    }

    private String bridges(List<Declaration> members) {
        List<Declaration> bridges = members.stream().flatMap(member -> project.coq().bridgeOf(member).stream())
                .distinct().toList();
        if (bridges.isEmpty() || !project.isContractProved(entry.name())) {
            return "";
        }
        return fold("formal.bridge", "The contract's proof in Coq", element("p", "The build " + link(
                "docs/contracts.html#contracts-as-theorems", "translates each contract") + " into a proposition whose name "
                + "ends in <code>_contract</code>. A <i>bridge</i> proves that from the Coq above.")
                + each(bridges, "", bridge -> origin(bridge) + CoqIndex.withProof(bridge)));
    }

    /** Each assumption of a Coq section is shown once, before the first declaration that stands under it. */
    private String coq() {
        StringBuilder html = new StringBuilder();
        Set<String> shown = new HashSet<>();
        for (Declaration each : project.coq().declarationsOf(entry.name())) {
            Set<Integer> assumed = CoqIndex.assumedLines(each);
            assumed.removeIf(line -> !shown.add(each.file().path + ":" + line));
            if (!assumed.isEmpty()) {
                html.append(element("div.origin", "Assumed in its section, and part of a statement whose proof uses it"))
                        .append(each.file().excerpt(1, each.lines().head(), assumed::contains));
            }
            html.append(origin(each)).append(element("p", plain.set(each.doc()))).append(each.whole());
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
                        + (told.contains(member) ? "" : plain.set(project.javadoc().paragraphs(member)))
                        + (members.contains(member) ? member.code() : member.whole())));
    }

    static String origin(Declaration member) {
        return element("div.origin", link(member.source(), member.file().fileName() + ":" + member.lines().head()));
    }
}
