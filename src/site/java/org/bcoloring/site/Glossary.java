package org.bcoloring.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/**
 * The terms of {@code docs/glossary.md}. Each has a heading that lists its forms, and a paragraph. Under a heading that
 * opens with "Section 4", a term has its meaning in that section only.
 */
record Glossary(List<Term> terms) {
    static final String FILE = "docs/glossary.md";

    /** A term; its section is empty if it means the same everywhere. */
    record Term(String heading, String section, String href) {
    }

    static Glossary of(Element page) {
        List<Term> terms = new ArrayList<>();
        String section = "";
        for (Element heading : page.select("h2, h3")) {
            if (heading.nameIs("h2")) {
                section = heading.text().replaceFirst("^(?:Section (\\d))?.*", "$1");
            } else {
                terms.add(new Term(heading.text(), section, Markdown.pageOf(FILE) + "#" + heading.id()));
            }
        }
        return new Glossary(terms);
    }

    /** Where each word that a section uses is explained. Symbols are not linked. */
    Map<String, String> linksFor(String section) {
        Map<String, String> links = new HashMap<>();
        for (Term term : terms) {
            for (String form : term.heading().split(", ")) {
                if (section.startsWith(term.section()) && form.matches("[\\p{L} -]{4,}")) {
                    links.put(form, term.href());
                }
            }
        }
        return links;
    }
}
