package org.bcoloring.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document.OutputSettings;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Sets plain prose as mathematics: variables in italics, indices, and links on numbers and on the glossary's terms. */
record Typesetter(Contents contents, Map<String, String> terms) {
    private static final String NUMBER = "\\d+(?:\\.\\d+)*(?:\\([a-z]\\))?";
    private static final Pattern CITATION = Pattern.compile(
            "\\b(Supplement|Lemma|Observation|Theorem|Definition|Proposition|Algorithm|Section)"
            + "(?:\\s+(" + NUMBER + ")|s\\s+(" + NUMBER + "(?:(?:,| and| to| or)\\s+" + NUMBER + ")*))");
    private static final String GROUP = "\\((?:[^()]|\\([^()]*\\))*\\)";
    private static final Pattern INDEX = Pattern.compile("(?<=(?<![A-Za-z_])\\p{L}[′']?|\\bred)_(" + GROUP
            + "|\\p{L}[′']?(?![\\p{L}_])|\\d+)|(?<=\\S)\\^(" + GROUP + "|\\|\\p{L}\\||[\\p{L}\\d]+(?:" + GROUP + ")?)");
    /** A lone letter, except an article, a pronoun, a lettered part or a genitive. */
    private static final Pattern VARIABLE = Pattern.compile("(?<![A-Za-zà-ÿ]|[a-z]['’]|&)(?!(?<=\\()[a-f]\\)(?<!\\p{L}\\(.\\)))"
            + "(?:[b-zB-HJ-Zα-ω]|(?<=[^.:\\s] |[(|])A(?! [a-z]+[ ,.](?<! is | and | of | are | or )))(?![A-Za-zà-ÿ]|\\.[a-z])");

    /** Sets a piece of HTML. Each term is linked where it first occurs. */
    String set(String html) {
        Element body = Jsoup.parseBodyFragment(html).outputSettings(new OutputSettings().prettyPrint(false)).body();
        rewrite(body, "a, h1, h2, h3, summary", text -> replace(CITATION, text, this::cite));
        if (!terms.isEmpty()) {
            Set<String> linked = new HashSet<>();
            List<String> longestFirst = new ArrayList<>(terms.keySet());
            longestFirst.sort(Comparator.comparing(String::length).reversed());
            Pattern term = Pattern.compile("(?<![\\p{L}-])(" + Html.each(longestFirst, "|", word -> word.replace(" ", "\\s+"))
                    + ")s?(?![\\p{L}-])");
            rewrite(body, "a, h1, h2, h3, summary, i, em, b, strong, th", text -> replace(term, text, match -> {
                String href = terms.getOrDefault(Html.group(match, 1).replaceAll("\\s+", " "), "");
                return linked.add(href) ? "<a class=\"term\" href=\"" + href + "\">" + match.group() + "</a>" : match.group();
            }));
        }
        rewrite(body, "var", text -> indices(text.replaceAll("&quot;(\\S.*?)&quot;", "“$1”")
                .replaceAll("\\s+([=≠≤≥∈⊆∪∩+−])\\s+", "\u00a0$1\u00a0")));
        rewrite(body, "var", text -> replace(VARIABLE, text, match -> "<var>" + match.group() + "</var>"));
        return body.html();
    }

    /** The same without links to the glossary. */
    Typesetter plain() {
        return new Typesetter(contents, Map.of());
    }

    private static void rewrite(Element body, String except, UnaryOperator<String> change) {
        for (TextNode node : body.nodeStream(TextNode.class).toList()) {
            if (node.parentNode() instanceof Element parent && parent.closest(except + ", code, pre, kbd, svg") == null) {
                String text = Html.escape(node.getWholeText());
                String changed = change.apply(text);
                if (!changed.equals(text)) {
                    node.before(changed);
                    node.remove();
                }
            }
        }
    }

    static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }

    private String cite(MatchResult citation) {
        String kind = Html.group(citation, 1);
        if (citation.group(2) != null) {
            return cite(kind, Html.group(citation, 2), kind + "\u00a0" + citation.group(2));
        }
        return kind + "s " + replace(Pattern.compile(NUMBER), Html.group(citation, 3),
                number -> cite(kind, number.group(), number.group()));
    }

    private String cite(String kind, String label, String text) {
        String number = Declaration.statementOf(label);
        return (kind.equals("Section") ? contents.section(number).map(Contents.Chapter::page)
                : contents.numbered(Contents.numberOf(kind + " " + number)).map(Contents.Entry::href))
                .map(href -> Html.link(href, text)).orElse(text);
    }

    private static String indices(String text) {
        return replace(INDEX, text, match -> Html.element(match.group(1) != null ? "sub" : "sup",
                indices((Html.group(match, 1) + Html.group(match, 2)).replaceFirst("^\\((.*)\\)$", "$1"))));
    }
}
