package org.bcoloring.site;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** Small pieces of HTML. Addresses are written from the site's root, and {@link Press} makes them relative. */
final class Html {
    private Html() {
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
    }

    static String link(String href, String html) {
        return "<a href=\"" + escape(href) + "\">" + html + "</a>";
    }

    /** An element, or nothing if it would be empty. The tag may be followed by a dot and its classes. */
    static String element(String tag, String html) {
        String[] parts = tag.split("\\.", 2);
        String classes = parts.length == 1 ? "" : " class=\"" + parts[1].replace('.', ' ') + "\"";
        return html.isBlank() ? "" : "<" + parts[0] + classes + ">" + html + "</" + parts[0] + ">";
    }

    /** Something that opens. */
    static String fold(String kind, String summary, String html) {
        return html.isBlank() ? "" : element("details." + kind, element("summary", summary) + html);
    }

    /** A form that narrows a page to the parts whose {@code data-kind} has one kind. Takes the kind of each entry. */
    static String kinds(List<String> entries) {
        return "<fieldset class=\"kinds unlisted\"><legend>List</legend>" + choice("", "all", entries.size())
                + each(entries.stream().distinct().toList(), "", kind -> choice(kind, kind, Collections.frequency(entries, kind)))
                + "</fieldset>";
    }

    private static String choice(String value, String words, int count) {
        return "<label><input type=\"radio\" name=\"kind\" value=\"" + value + "\"> " + words + " (" + count + ")</label>";
    }

    static <T> String each(Collection<T> things, String separator, Function<T, String> html) {
        return things.stream().map(html).collect(Collectors.joining(separator));
    }

    /** A group of a match; empty if it took no part. */
    static String group(MatchResult match, int group) {
        String text = match.group(group);
        return text == null ? "" : text;
    }
}
