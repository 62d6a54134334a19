package org.bcoloring.weaver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the wording of a statement in the comment of a marked member, for the book and for the audit's page. */
public final class DocComment {
    private static final Pattern BLOCK = Pattern.compile("<(?:p|ol|ul|pre)>");
    private static final Pattern SENTENCE_END = Pattern.compile("\\.\\s+(?=[^a-z\\s]|$)");
    private static final String LABEL = "(?:Lemma|Observation|Theorem|Definition|Proposition|Algorithm|Supplement) [\\d.]*\\d";
    private static final Pattern TAG = Pattern.compile("\\{@(link|linkplain|code|literal)\\s+((?:[^{}]|\\{[^{}]*})*)}");

    /** What a comment claims, and the rest of it. */
    public record Parts(String statement, String reason) {
    }

    private DocComment() {
    }

    /**
     * Splits a comment. The claim is the first paragraph, with a list that follows it; in a lemma of one paragraph, it
     * is the first sentence. The leading number is dropped, and its letter stays.
     *
     * @param whole the comment as HTML, without its block tags
     * @param statement as in "Lemma 4.7"
     * @param shared whether the member carries several statements, each of which has the part from its own number on
     */
    public static Parts split(String whole, String statement, boolean shared) {
        String html = Stream.of(whole.split("<p>(?=" + LABEL + ":)")).filter(part -> shared && part.startsWith(statement + ":"))
                .findFirst().orElse(whole)
                .replaceFirst("^" + LABEL + "(\\([a-z]\\))[:.]", "<b>$1</b>")
                .replaceFirst("^" + LABEL + "(?: and " + LABEL + ")?[:.]\\s+", "");
        Matcher block = BLOCK.matcher(html);
        Matcher sentence = SENTENCE_END.matcher(html);
        int cut = html.length();
        if (block.find()) {
            String end = "</" + block.group().substring(1);
            cut = end.equals("</p>") ? block.start() : html.indexOf(end) + end.length();
        } else if (!statement.matches("Definition.*|Algorithm.*") && sentence.find()) {
            cut = sentence.end();
        }
        return new Parts(html.substring(0, cut), html.substring(cut));
    }

    /** The comment before an offset, past any JML, without its margin and its block tags. Empty if there is none. */
    static String before(Source source, int offset) {
        int start = source.text().lastIndexOf("/**", offset);
        int end = source.text().indexOf("*/", start);
        if (start < 0 || !source.text().substring(end + 2, offset).replaceAll("//.*|(?s:/\\*.*?\\*/)", "").isBlank()) {
            return "";
        }
        return source.text().substring(start + 3, end).replaceAll("(?m)^\\s*\\*", "").replaceFirst("(?ms)^\\s*@\\w+ .*", "")
                .strip();
    }

    /** A claim as plain text on one line, with a tab before each item of its list. */
    static String plain(String claim) {
        String text = TAG.matcher(claim.replaceAll("\\s+", " ")).replaceAll(tag -> Matcher.quoteReplacement(inline(tag.group())));
        for (int item = 1; text.contains("<li>"); item++) {
            text = text.replaceFirst(" ?<li>", claim.contains("<ol>") ? "\t" + item + ". " : "\t• ");
        }
        return text.replaceFirst("^<b>\\([a-z]\\)</b>", "").replaceAll("</?(?:b|i|em|p|ol|ul|li|pre|code)>", "")
                .replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").replace(" \t", "\t").strip();
    }

    /** What a reader sees of an inline tag: a link's label if it has one. */
    private static String inline(String tag) {
        String content = tag.substring(tag.indexOf(' ') + 1, tag.length() - 1);
        if (!tag.startsWith("{@link")) {
            return content;
        }
        String[] parts = content.split(" (?![^(]*\\))", 2);
        return parts.length > 1 ? parts[1] : parts[0].replaceFirst("^#", "").replace('#', '.');
    }
}
