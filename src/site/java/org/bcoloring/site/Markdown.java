package org.bcoloring.site;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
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
        page.select("h1, h2, h3, h4").forEach(heading -> heading.id(Erratum.anchorOf(heading.text())));
        page.select("table").wrap("<div class=\"table\" tabindex=\"0\"></div>");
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

    /** Renders a line that links to nothing. */
    String inline(String text) {
        return render(text, "").select("p").html();
    }
}
