package org.bcoloring.site;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import org.bcoloring.errata.Erratum;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Renders the project's Markdown, and turns its links to files into links to their pages.
 *
 * @param linked collects the files that were linked to, which then need a page
 */
record Markdown(Path root, NavigableSet<String> linked) {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final int LONGEST_PHRASE = 50;
    private static final int MOST_COLUMNS = 6;

    /** Where a file of the project is in the book. */
    static String pageOf(String path) {
        return path.endsWith(".md") ? path.replaceFirst("\\.md$", ".html") : isImage(path) ? path : Listing.pageOf(path);
    }

    static boolean isImage(String path) {
        return path.matches(".*\\.(png|svg)");
    }

    /** Renders text that stands in a file. A link to {@code target/site} is a link within the book. */
    Element render(String text, String file) {
        Document page = Jsoup.parseBodyFragment(HtmlRenderer.builder().extensions(TABLES).build()
                .render(Parser.builder().extensions(TABLES).build().parse(text)));
        page.outputSettings().prettyPrint(false);
        List<String> seen = new ArrayList<>();
        for (Element heading : page.select("h1, h2, h3, h4")) {
            String anchor = Erratum.anchorOf(heading.text());
            int earlier = Collections.frequency(seen, anchor);
            seen.add(anchor);
            heading.id(earlier == 0 ? anchor : anchor + "-" + earlier);
        }
        page.select("table").forEach(Markdown::frame);
        for (Element link : page.select("a[href], img[src]")) {
            String attribute = link.hasAttr("src") ? "src" : "href";
            String address = link.attr(attribute);
            if (!address.matches("\\w+:.*")) {
                String[] parts = address.split("#", 2);
                String path = parts[0].isEmpty() ? file : URI.create(file).resolve(parts[0]).toString();
                String anchor = parts.length == 1 ? "" : "#" + parts[1];
                if (path.startsWith("target/site/")) {
                    link.attr(attribute, path.substring("target/site/".length()) + anchor);
                } else if (Files.isDirectory(root.resolve(path))) {
                    link.attr(attribute, "source/index.html");
                } else if (Files.exists(root.resolve(path))) {
                    linked.add(path);
                    link.attr(attribute, pageOf(path) + anchor);
                } else {
                    System.err.println(file + " links to " + address + ", which does not exist");
                }
            }
        }
        return page.body();
    }

    /**
     * Puts a table into a box that scrolls. Sentences do not fit into narrow columns, so a table that has some can be set
     * as records, one under the other: on a phone, and with many columns everywhere.
     */
    static void frame(Element table) {
        List<String> labels = table.select("th").stream().map(Element::text).toList();
        table.select("td").forEach(cell -> cell.attr("data-label", labels.get(cell.elementSiblingIndex())));
        boolean sentences = table.select("td").stream().anyMatch(cell -> cell.text().length() > LONGEST_PHRASE);
        table.wrap("<div class=\"table" + (!sentences ? "" : labels.size() > MOST_COLUMNS ? " records" : " prose") + "\"></div>");
    }

    /** Renders a line that links to nothing. */
    String inline(String text) {
        return render(text, "").select("p").html();
    }
}
