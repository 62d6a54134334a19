package org.bcoloring.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns doc comments into the book's prose. */
record Javadoc(JmlIndex names, Contents contents, List<Declaration> declarations) {
    private static final Pattern TAG = Pattern.compile("\\{@(link|linkplain|code|literal)\\s+((?:[^{}]|\\{[^{}]*})*)}");
    private static final Pattern BLOCK = Pattern.compile("<(?:p|ol|ul|pre)>");
    private static final Pattern SENTENCE_END = Pattern.compile("\\.\\s+(?=[^a-z\\s]|$)");
    private static final String LABEL = "(?:Lemma|Observation|Theorem|Definition|Proposition|Algorithm) [\\d.]*\\d";

    /** What a comment claims, and the rest of it. */
    record Parts(String statement, String reason) {
    }

    /** The comment as HTML, without its block tags. */
    String html(String doc, String from) {
        String text = doc.replaceFirst("(?ms)^\\s*@\\w+ .*", "")
                .replaceFirst("\\s*Internal:\\s+not\\s+part\\s+of\\s+the\\s+library's\\s+API\\.", "").strip();
        return Typesetter.replace(TAG, text, tag -> Html.group(tag, 1).startsWith("link")
                ? link(Html.group(tag, 2).strip(), from) : Html.element("code", Html.escape(Html.group(tag, 2))));
    }

    private String link(String reference, String from) {
        String[] parts = reference.split("\\s+(?![^(]*\\))", 2);
        String name = parts[0].replaceFirst("\\(.*", "").replaceFirst("^([a-z]+\\.)+", "");
        String own = from.replaceAll(".*/|\\..*", "");
        String text = parts.length > 1 ? parts[1] : Html.element("code", name.replaceFirst("^#", "").replace('#', '.'));
        return names.find((name.startsWith("#") ? own + name : name).replace('#', '.'), from)
                .map(target -> Html.link(place(target), text)).orElse(text);
    }

    /** Where the book speaks of a declaration: at its statement, at the first that a class holds, or else in the sources. */
    private String place(Declaration target) {
        Optional<String> statement = contents.statements().stream().filter(each -> target.carries(each)
                || target.kind() == Declaration.Kind.CLASS
                        && declarations.stream().anyMatch(member -> member.file() == target.file() && member.carries(each)))
                .findFirst();
        return contents.find(target.name()).or(() -> statement.flatMap(contents::find)).map(Contents.Entry::href)
                .orElse(target.source());
    }

    /**
     * Splits the comment of a marked member. The statement is the first paragraph, with a list that it announces; in a
     * comment of one paragraph, it ends with the sentence that has the number. A leading number is dropped.
     */
    Parts split(Declaration member, String statement) {
        String html = html(member.doc(), member.file().path);
        Matcher block = BLOCK.matcher(html);
        Matcher sentence = SENTENCE_END.matcher(html);
        int cut = html.length();
        if (block.find()) {
            boolean announced = !block.group().equals("<p>") && !html.substring(0, block.start()).strip().endsWith(".");
            cut = announced ? html.indexOf("</" + block.group().substring(1)) + block.group().length() + 1 : block.start();
        } else if (!statement.matches("Definition.*|Algorithm.*") && sentence.find(Math.max(0, html.indexOf(statement)))) {
            cut = sentence.end();
        }
        String claim = html.substring(0, cut).replaceFirst("^" + Pattern.quote(statement) + "(?=\\()", "")
                .replaceFirst("^(\\([a-z]\\)):", "<b>$1</b>");
        Matcher label = Pattern.compile("^" + LABEL + "(?: and " + LABEL + ")?:\\s+").matcher(claim);
        if (label.find()) {
            claim = claim.substring(label.end());
        }
        return new Parts("<p>" + capitalized(claim), cut == html.length() ? "" : paragraphs(html.substring(cut)));
    }

    /** A comment whose first paragraph has no tag of its own. */
    static String paragraphs(String html) {
        return html.isBlank() || BLOCK.matcher(html.strip()).lookingAt() ? html : "<p>" + html;
    }

    /** A variable keeps its case. */
    static String capitalized(String html) {
        return Typesetter.replace(Pattern.compile("^((?:<b>.*?</b>\\s+)?)(a(?= )|[a-z](?=[a-z]))"), html,
                match -> match.group(1) + Html.group(match, 2).toUpperCase(Locale.ROOT));
    }
}
