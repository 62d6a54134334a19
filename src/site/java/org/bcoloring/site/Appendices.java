package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;
import static org.bcoloring.site.Html.link;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bcoloring.errata.Erratum;
import org.bcoloring.site.SearchIndex.Rank;
import org.jsoup.nodes.Element;

/** The pages that are looked up: the project's Markdown, its sources, and every other file that a page links to. */
record Appendices(Project project, Press press) {
    void write() throws IOException {
        Map<String, Listing> listings = new TreeMap<>(project.coq().files());
        project.java().files.forEach(file -> listings.put(file.path, file));
        Set<String> pending = project.markdown().linked();
        pending.addAll(press.documents());
        pending.addAll(listings.keySet());
        Set<String> done = new TreeSet<>();
        while (!done.containsAll(pending)) {
            for (String path : List.copyOf(pending)) {
                if (!done.add(path)) {
                    continue;
                }
                if (path.endsWith(".md")) {
                    document(path);
                } else if (Markdown.isImage(path)) {
                    press.file(path, Files.readAllBytes(project.root().resolve(path)));
                } else {
                    source(listings.containsKey(path) ? listings.get(path) : other(path));
                }
            }
        }
        sourceIndex(done.stream().filter(path -> Markdown.pageOf(path).startsWith("source/")).toList());
    }

    private Listing other(String path) throws IOException {
        Listing file = new Listing(path, Files.readString(project.root().resolve(path)));
        project.javadoc().names().link(file);
        return file;
    }

    private void document(String path) throws IOException {
        Element page = project.markdown().render(Files.readString(project.root().resolve(path)), path);
        Typesetter type = project.typesetter("").plain();
        String title = page.select("h1").text();
        for (Element heading : page.select("h1, h2, h3")) {
            StringBuilder text = new StringBuilder();
            heading.nextElementSiblings().stream().takeWhile(next -> !next.is("h1, h2, h3"))
                    .forEach(next -> text.append(next.outerHtml()));
            boolean term = path.equals(Glossary.FILE) && heading.nameIs("h3");
            press.search().add(term ? Rank.TERM : Rank.PAGE, heading.text(), heading.nameIs("h1") ? "" : title,
                    Markdown.pageOf(path) + "#" + heading.id(),
                    term ? type.set(text.toString()) : "", term ? "" : text.toString());
        }
        if (path.equals(Erratum.FILE)) {
            ErrataPage.arrange(page, project.errata(), project.trials());
        }
        press.page(Markdown.pageOf(path), title, path.equals(Glossary.FILE) ? "glossary" : "document", type.set(page.html()));
    }

    private void source(Listing file) throws IOException {
        List<Declaration> own = new ArrayList<>(project.java().declarations);
        own.addAll(project.coq().declarations());
        own.removeIf(each -> each.file() != file);
        Typesetter type = project.typesetter("").plain();
        for (Declaration each : own) {
            String doc = project.javadoc().html(each.doc(), file.path).replaceFirst("(?s)<(p|ol|ul|pre)>.*", "");
            press.search().add(Rank.IDENTIFIER, each.name(), file.fileName(), each.source(), type.set(doc), "");
        }
        List<String> statements = project.contents().statements().stream().filter(statement -> own.stream()
                .anyMatch(each -> each.carries(statement)) || project.coq().table().of(statement).stream()
                        .anyMatch(each -> each.file().equals(file.path))).toList();
        List<Declaration> proved = own.stream().filter(project::isProvedByOpenJml).toList();
        press.page(Listing.pageOf(file.path), file.fileName(), "source",
                element("p.kicker", link("source/index.html", escape(file.path.replaceFirst("[^/]*$", ""))))
                        + element("h1", escape(file.fileName()))
                        + note("In the book: ", each(statements, ", ", project.contents()::link))
                        + note("Proved by OpenJML: ", each(proved, ", ", each -> link(each.source(), each.name())))
                        + file.html());
    }

    private static String note(String title, String links) {
        return links.isEmpty() ? "" : element("p", title + links + ".");
    }

    private void sourceIndex(List<String> paths) throws IOException {
        Map<String, List<String>> folders = new TreeMap<>();
        paths.forEach(path -> folders.computeIfAbsent(path.replaceFirst("[^/]*$", ""), folder -> new ArrayList<>()).add(path));
        press.page("source/index.html", "Sources", "document", element("h1", "Sources") + element("dl.folders",
                each(folders.entrySet(), "", folder -> element("dt", escape(folder.getKey())) + element("dd",
                        each(folder.getValue(), " ",
                                path -> link(Listing.pageOf(path), escape(path.substring(folder.getKey().length()))))))));
    }
}
