package org.bcoloring.site;

import static org.bcoloring.site.Html.each;
import static org.bcoloring.site.Html.element;
import static org.bcoloring.site.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.errata.Erratum;
import org.bcoloring.site.Contents.Chapter;
import org.bcoloring.site.pictures.Pictures;
import org.bcoloring.site.pictures.Walkthrough;

/** Puts each page into the book's frame, with the contents beside it, and writes it. */
record Press(Path site, SearchIndex search, List<Chapter> chapters, List<Stop> proof, List<Stop> reference, List<Stop> manual,
        String template) {
    private static final String HIGHLIGHT = "/META-INF/resources/webjars/highlightjs/11.11.1/";
    private static final Pattern ADDRESS = Pattern.compile("(?<= href=\"| src=\")(?!#|\\w+:)");

    /** A line of the contents. The target is a page, or the Markdown file that it is made from. */
    record Stop(String target, String number, String title) {
        String page() {
            return target.endsWith(".md") ? Markdown.pageOf(target) : target;
        }
    }

    static Press open(Project project, Pictures pictures, Path site) throws IOException {
        List<Stop> proof = new ArrayList<>(List.of(new Stop("index.html", "", "The map of the proof"), stop(pictures.tour())));
        for (Chapter chapter : project.contents().chapters()) {
            proof.add(new Stop(chapter.page(), chapter.name().replaceFirst("Sections? ", "§").replace("Appendix ", ""),
                    chapter.title()));
            pictures.exampleOf(chapter.number()).ifPresent(example -> proof.add(stop(example)));
        }
        proof.add(new Stop("docs/refutations.md", "", "Checking a “no”"));
        List<Stop> reference = List.of(new Stop(Chapters.INDEX, "", "All statements"), new Stop(Glossary.FILE, "", "Glossary"),
                new Stop("paper/notation.md", "", "Notation"), new Stop(Erratum.FILE, "", "Errata"),
                new Stop(HypothesesPage.PAGE, "", "Is each hypothesis needed?"),
                new Stop("docs/verification.md", "", "What is proved"), new Stop(Project.MAP, "", "Proofs map"),
                new Stop("source/index.html", "", "Sources"), new Stop("apidocs/index.html", "", "The library's API"));
        List<Stop> manual = new ArrayList<>(List.of(new Stop("README.md", "", "Getting started")));
        try (Stream<Path> docs = Files.list(project.root().resolve("docs"))) {
            for (Path doc : docs.sorted().toList()) {
                String path = "docs/" + doc.getFileName();
                if (path.endsWith(".md") && Stream.concat(proof.stream(), reference.stream())
                        .noneMatch(stop -> stop.target().equals(path))) {
                    manual.add(new Stop(path, "", Files.readAllLines(doc).get(0).replaceAll("^# |`", "")));
                }
            }
        }
        return new Press(site, new SearchIndex(), project.contents().chapters(), proof, reference, manual, resource("page.html"));
    }

    private static Stop stop(Walkthrough walkthrough) {
        return new Stop(walkthrough.page(), "", walkthrough.title());
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Press.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException(name + " is not on the class path");
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String resources(String... names) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(resource(name)).append('\n');
        }
        return text.toString();
    }

    /** The Markdown files that the contents lead to. */
    List<String> documents() {
        return Stream.of(proof, reference, manual).flatMap(List::stream).map(Stop::target).filter(path -> path.endsWith(".md"))
                .toList();
    }

    void page(String page, String title, String kind, String html) throws IOException {
        String up = "../".repeat(page.split("/").length - 1);
        boolean inManual = manual.stream().anyMatch(stop -> stop.page().equals(page));
        String contents = list(proof, page) + element("h2", "Reference") + list(reference, page) + "<details"
                + (inManual ? " open>" : ">") + element("summary", "The solver's manual") + list(manual, page) + "</details>";
        Map<String, String> parts = Map.of("title", escape(title), "kind", kind, "root", up, "contents", contents,
                "main", html + turn(page));
        String text = Typesetter.replace(Pattern.compile("\\$\\{(\\w+)}"), template,
                place -> parts.getOrDefault(Html.group(place, 1), ""));
        file(page, ADDRESS.matcher(text).replaceAll(up).getBytes(StandardCharsets.UTF_8));
    }

    private String list(List<Stop> stops, String page) {
        return element("ol", each(stops, "", stop -> element("li", "<a href=\"" + stop.page() + "\""
                + (stop.page().equals(page) ? " aria-current=\"page\">" : ">") + label(stop.number(), stop.title()) + "</a>"
                + (stop.page().equals(page) ? entries(page) : ""))));
    }

    private String entries(String page) {
        return element("ol", each(chapters.stream().flatMap(chapter -> chapter.entries().stream())
                .filter(entry -> entry.page().equals(page) && !entry.name().isEmpty()).toList(), "",
                entry -> element("li", Html.link("#" + entry.anchor(), label(entry.number(), entry.title())))));
    }

    private static String label(String number, String title) {
        return "<span>" + number + "</span> " + escape(title);
    }

    /** The pages before and after one that is read in order. */
    private String turn(String page) {
        int at = proof.stream().map(Stop::page).toList().indexOf(page);
        return at < 0 ? "" : element("nav.turn", turn(at - 1, "prev") + turn(at + 1, "next"));
    }

    private String turn(int to, String relation) {
        return to < 0 || to >= proof.size() ? "" : "<a rel=\"" + relation + "\" href=\"" + proof.get(to).page() + "\">"
                + escape(proof.get(to).title()) + "</a>";
    }

    void file(String path, byte[] content) throws IOException {
        Files.createDirectories(site.resolve(path + "/..").normalize());
        Files.write(site.resolve(path), content);
    }

    /** Writes what all pages share, once all are in the index. */
    void close() throws IOException {
        Map<String, String> assets = Map.of("places.js", search.script(),
                "book.css", resources("theme.css", "book.css", "pictures.css"),
                "book.js", resources("place.js", "code.js", "search.js", "reading.js", "map.js", "tables.js"),
                "highlight.js", resources(HIGHLIGHT + "highlight.min.js", HIGHLIGHT + "languages/coq.min.js"));
        for (Map.Entry<String, String> asset : assets.entrySet()) {
            file(asset.getKey(), asset.getValue().getBytes(StandardCharsets.UTF_8));
        }
    }
}
