package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;

/** The glossary as the rows of {@code terms.tsv}, which lets the audit's page explain its words. */
final class Terms {
    static final String GLOSSARY = "docs/glossary.md";

    private Terms() {
    }

    /** For each term: the section of the paper that it is confined to, if any; its forms; its definition as plain text. */
    static List<String> rows(String markdown) {
        List<String> rows = new ArrayList<>();
        String section = "";
        for (String part : markdown.split("(?m)^(?=#)")) {
            String[] lines = part.replaceAll("\\[([^\\]]*)]\\([^)]*\\)|(?<!\\\\)[*`]", "$1").replace("\\*", "*").split("\\R", 2);
            if (part.startsWith("## ")) {
                section = lines[0].replaceFirst("^## (?:Section (\\d))?.*", "$1");
            } else if (part.startsWith("### ")) {
                rows.add(String.join("\t", section, lines[0].substring("### ".length()),
                        lines[1].strip().replaceAll("\\s+", " ").replace("Ours.", "The paper does not use this word.")));
            }
        }
        return rows;
    }
}
