package org.bcoloring.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.weaver.DocComment;
import org.bcoloring.weaver.DocComment.Parts;

/** Turns doc comments into the book's prose. */
record Javadoc(JmlIndex names, Contents contents, List<Declaration> declarations) {
    private static final Pattern TAG = Pattern.compile("\\{@(link|linkplain|code|literal)\\s+((?:[^{}]|\\{[^{}]*})*)}");
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*(?=@\\w+\\s)");
    private static final String NOTE = "@implNote";
    private static final Pattern BLOCK = Pattern.compile("<(?:p|ol|ul|pre)>");

    /** The comment as HTML, without its block tags. */
    String html(String doc, String from) {
        return linked(BLOCK_TAG.split(doc, 2)[0].replaceFirst("\\s+Immutable\\.", ""), from);
    }

    /** What the comment says under {@code @implNote}, which is about the code and not the mathematics. */
    String notes(String doc, String from) {
        return Html.each(Stream.of(BLOCK_TAG.split(doc)).filter(tag -> tag.startsWith(NOTE)).toList(), "",
                tag -> paragraphs(linked(tag.substring(NOTE.length()), from)));
    }

    private String linked(String text, String from) {
        return Typesetter.replace(TAG, text.strip().replaceAll("(docs/[\\w-]+)\\.md", "<a href=\"$1.html\">$0</a>"),
                tag -> Html.group(tag, 1).startsWith("link") ? link(Html.group(tag, 2).strip(), from)
                        : Html.element("code", Html.escape(Html.group(tag, 2))));
    }

    private String link(String reference, String from) {
        String[] parts = reference.split("\\s+(?![^(]*\\))", 2);
        String name = parts[0].replaceFirst("\\(.*", "").replaceFirst("^([a-z]+\\.)+", "");
        String own = from.replaceAll(".*/|\\..*", "");
        String text = parts.length > 1 ? parts[1] : Html.element("code", name.replaceFirst("^#", "").replace('#', '.'));
        Optional<String> section = contents.chapters().stream().filter(chapter -> parts[0].endsWith(chapter.opening()))
                .map(Contents.Chapter::page).findFirst()
                .or(() -> contents.find(parts[0].replace("org.bcoloring.", "")).map(Contents.Entry::href));
        return names.find((name.startsWith("#") ? own + name : name).replace('#', '.'), from)
                .map(this::place).or(() -> section).map(href -> Html.link(href, text)).orElse(text);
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

    /** The claim in the comment of a marked member, and the rest of it with its notes. */
    Parts split(Declaration member, String statement) {
        Parts parts = DocComment.split(html(member.doc(), member.file().path), statement, member.labels().size() > 1);
        return new Parts(paragraphs(capitalized(parts.statement())), paragraphs(parts.reason()) + note(member));
    }

    /** A whole comment. */
    String paragraphs(Declaration declaration) {
        return paragraphs(html(declaration.doc(), declaration.file().path)) + note(declaration);
    }

    private String note(Declaration declaration) {
        return notes(declaration.doc(), declaration.file().path).replace("<p>", "<p class=\"note\">");
    }

    /** Gives its tag to the first paragraph, and to one that follows a list. */
    static String paragraphs(String html) {
        return (html.isBlank() || BLOCK.matcher(html.strip()).lookingAt() ? html : "<p>" + html)
                .replaceAll("(</[ou]l>)\\s*+(?!<(?:p|ol|ul|pre|/li)>|$)", "$1<p>");
    }

    /** A variable keeps its case. */
    static String capitalized(String html) {
        return Typesetter.replace(Pattern.compile("^((?:<b>.*?</b>\\s+)?)(a(?= )|[a-z](?=[a-z]))"), html,
                match -> match.group(1) + Html.group(match, 2).toUpperCase(Locale.ROOT));
    }
}
