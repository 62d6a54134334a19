package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.errata.Erratum;
import org.bcoloring.site.Contents.Chapter;
import org.bcoloring.site.Contents.Entry;
import org.bcoloring.site.pictures.Figure;
import org.bcoloring.site.pictures.Pictures;
import org.bcoloring.site.pictures.Walkthrough;
import org.jsoup.nodes.Element;

/** The pages that are read in order: the front page with its maps, the tour, and the sections of the paper. */
record Chapters(Project project, Pictures pictures, Press press) {
    static final String INDEX = "go.html";
    private static final String FRONT = "src/site/index.md";

    void write() throws IOException {
        front();
        index();
        walkthrough(pictures.tour());
        for (Walkthrough example : pictures.examples()) {
            walkthrough(example);
        }
        for (Chapter chapter : project.contents().chapters()) {
            chapter(chapter);
        }
    }

    /** The statements of a chapter. One that holds only a theorem shows what that rests on directly or by its algorithm. */
    private String map(Chapter chapter) {
        List<String> statements = new ArrayList<>(chapter.statements());
        if (statements.size() == 1) {
            Map<String, Set<String>> uses = project.dependencies().reduced(project.contents().statements());
            for (int i = 0; i < statements.size(); i++) {
                if (i == 0 || statements.get(i).startsWith("Algorithm")) {
                    statements.addAll(uses.getOrDefault(statements.get(i), Set.of()).stream()
                            .filter(used -> !statements.contains(used)).toList());
                }
            }
        }
        return new ProofMap(project.contents(), project.dependencies(), project.errata()).draw(statements);
    }

    /** The front page's Markdown leaves a place for each map, and names its section. */
    private void front() throws IOException {
        Element page = project.markdown().render(Files.readString(project.root().resolve(FRONT)), FRONT);
        page.html(project.typesetter("").plain().set(page.html()));
        for (Element place : page.select("[data-map]")) {
            Chapter chapter = project.contents().section(place.attr("data-map")).orElseThrow();
            place.attr("data-page", chapter.page()).html(element("h3", Html.link(chapter.page(),
                    element("span.number", chapter.name()) + " " + escape(chapter.title()))) + map(chapter));
        }
        press.page("index.html", "The map of the proof", "front", page.html());
    }

    /** Its script sends an address such as {@code go.html#lemma-4.38} on to the statement, wherever that is. */
    private void index() throws IOException {
        Typesetter plain = project.typesetter("").plain();
        StringBuilder html = new StringBuilder(element("h1", "All statements"));
        for (Chapter chapter : project.contents().chapters()) {
            String items = each(chapter.entries().stream().filter(Entry::isStatement).toList(), "",
                    entry -> element("li", Html.link(entry.href(), entry.name()) + " " + plain.set(escape(entry.title()))));
            html.append(element("h2", Html.link(chapter.page(), chapter.name()) + " " + escape(chapter.title())))
                    .append(element("ul", items));
        }
        press.page(INDEX, "All statements", "statements", html.toString());
    }

    private void walkthrough(Walkthrough walkthrough) throws IOException {
        Typesetter type = project.typesetter(walkthrough.section());
        StringBuilder html = new StringBuilder(element("h1", escape(walkthrough.title())));
        for (Figure stop : walkthrough.stops()) {
            String anchor = Erratum.anchorOf(stop.title());
            String text = project.markdown().render(stop.caption(), "").html();
            html.append("<section class=\"stop\" id=\"").append(anchor).append("\">")
                    .append(element("h2", type.plain().set(project.markdown().inline(stop.title()))))
                    .append(element("div.text", type.set(text) + StatementView.watch(stop)))
                    .append(element("figure", StatementView.panels(stop)))
                    .append("</section>\n");
            press.search().add(SearchIndex.Rank.PAGE, stop.title(), walkthrough.title(), walkthrough.page() + "#" + anchor,
                    "", text);
        }
        press.page(walkthrough.page(), walkthrough.title(), "tour", html.toString());
    }

    private void chapter(Chapter chapter) throws IOException {
        Typesetter type = project.typesetter(chapter.number());
        String introduction = introduction(chapter.opening());
        press.search().add(SearchIndex.Rank.PAGE, chapter.name(), chapter.title(), chapter.page(), "", introduction);
        press.page(chapter.page(), chapter.name() + ": " + chapter.title(), "chapter", element("p.kicker", chapter.name()
                + (chapter.name().startsWith("Appendix") ? StatementView.OURS : ""))
                + element("h1", escape(chapter.title())) + element("div.introduction", type.set(introduction) + example(chapter))
                + (chapter.statements().size() > 1 ? element("nav.overview", map(chapter)) : "")
                + each(chapter.entries(), "", entry -> entry(type, entry)));
    }

    private String example(Chapter chapter) {
        return pictures.exampleOf(chapter.number()).map(example -> element("p", Html.link(example.page(), escape(example.title()))
                + " follows one run on a small graph.")).orElse("");
    }

    /** The comment of a package. Its guide to the classes is folded, since the book has an order of its own. */
    private String introduction(String name) {
        String doc = project.java().introductions.get("org.bcoloring." + name);
        if (doc == null) {
            throw new IllegalStateException(Contents.FILE + " names " + name + ", which is not in the sources");
        }
        String folder = JavaIndex.DIRECTORY + "/org/bcoloring/" + name.replace('.', '/') + "/";
        String text = project.javadoc().html(doc, folder).replaceFirst("^Sections? [^:]*:\\s+", "");
        return Javadoc.paragraphs(Javadoc.capitalized(text))
                + Html.fold("formal", "A guide to the code", project.javadoc().notes(doc, folder));
    }

    private String entry(Typesetter type, Entry entry) {
        if (entry.name().isEmpty()) {
            return "<h2 id=\"" + entry.anchor() + "\">" + type.plain().set(escape(entry.title())) + "</h2>\n";
        }
        if (!entry.isStatement()) {
            return interlude(type, entry);
        }
        List<Declaration> members = project.tellersOf(entry);
        press.search().add(SearchIndex.Rank.STATEMENT, entry.name(), entry.title() + (entry.isOurs() ? " (ours)" : ""),
                entry.href(),
                type.plain().set(each(members, "", member -> project.javadoc().split(member, entry.name()).statement())),
                each(members, " ", member -> escape(project.markOf(member, entry.name()).summary()) + " " + member.name() + " "
                        + project.javadoc().split(member, entry.name()).reason()));
        return new StatementView(project, type, entry, pictures.figures(), press.site()).html();
    }

    private String interlude(Typesetter type, Entry entry) {
        Optional<Declaration> code = project.javadoc().names().find(entry.name(), "");
        String text = code.map(project.javadoc()::paragraphs).orElseGet(() -> introduction(entry.name())) + each(entry.told(), "",
                member -> project.javadoc().paragraphs(project.javadoc().names().find(member, "").orElseThrow()));
        press.search().add(SearchIndex.Rank.PAGE, entry.title(), entry.name(), entry.href(), "", text);
        return "<section class=\"item interlude\" id=\"" + entry.anchor() + "\">"
                + element("h3", Html.link(entry.href(), type.plain().set(escape(entry.title()))))
                + element("div.text", type.set(text)) + element("div.wide", Html.fold("formal", "The Java",
                        code.map(each -> FormalTexts.origin(each) + each.code()).orElse(""))) + "</section>\n";
    }
}
