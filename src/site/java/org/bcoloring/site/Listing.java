package org.bcoloring.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file of the project, and what each name in it refers to. Lines count from 1. */
final class Listing {
    private static final Pattern COMMENTS = Pattern.compile("(?m)(?:^ *//.*\\n)+");
    private static final Pattern INVARIANT = Pattern.compile("//@ (?:\\w+ )?invariant ");

    final String path;
    final String text;
    private final List<Integer> starts = new ArrayList<>();
    private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();

    private record Mention(int end, Declaration target) {
    }

    Listing(String path, String text) {
        this.path = path;
        this.text = text.endsWith("\n") ? text : text + "\n";
        starts.add(0);
        for (int i = this.text.indexOf('\n'); i >= 0; i = this.text.indexOf('\n', i + 1)) {
            starts.add(i + 1);
        }
    }

    static String pageOf(String path) {
        return "source/" + path + ".html";
    }

    String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    int lineCount() {
        return starts.size() - 1;
    }

    int lineAt(long offset) {
        int found = Collections.binarySearch(starts, (int) offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    String line(int line) {
        return text.substring(starts.get(line - 1), starts.get(line) - 1);
    }

    void mention(int start, int end, Declaration target) {
        mentions.put(start, new Mention(end, target));
    }

    /** What these lines refer to, in order. */
    List<Declaration> mentioned(int first, int last) {
        return mentions.subMap(starts.get(first - 1), starts.get(last)).values().stream().map(Mention::target).distinct()
                .toList();
    }

    /** The lines of each block of comments that holds a JML invariant. */
    NavigableSet<Integer> invariantLines() {
        NavigableSet<Integer> lines = new TreeSet<>();
        COMMENTS.matcher(text).results().filter(block -> INVARIANT.matcher(block.group()).find())
                .forEach(block -> IntStream.range(lineAt(block.start()), lineAt(block.end())).forEach(lines::add));
        return lines;
    }

    /** The whole file, with an anchor on each line. */
    String html() {
        StringBuilder html = new StringBuilder();
        for (int line = 1; line <= lineCount(); line++) {
            html.append(html(line, 0, " id=\"L" + line + "\""));
        }
        return block("numbered", html);
    }

    /** Those of the lines that are wanted, without the indentation of the first. */
    String excerpt(int first, int last, IntPredicate wanted) {
        StringBuilder html = new StringBuilder();
        for (int line = first; line <= last; line++) {
            if (wanted.test(line)) {
                html.append(html(line, Math.min(indentation(first), indentation(line)), ""));
            }
        }
        return block("excerpt", html);
    }

    private int indentation(int line) {
        return line(line).length() - line(line).stripLeading().length();
    }

    private String block(String kind, CharSequence lines) {
        String language = path.endsWith(".v") ? "coq" : path.matches(".*\\.(java|jml)") ? "java" : "text";
        return "<pre class=\"" + kind + "\"><code class=\"language-" + language + "\">" + lines + "</code></pre>";
    }

    /** A line knows its depth, so that it can wrap under its own indentation. */
    private String html(int line, int cut, String id) {
        StringBuilder html = new StringBuilder("<span" + id + " style=\"--in:" + (indentation(line) - cut) + "\">");
        int at = starts.get(line - 1) + cut;
        for (Map.Entry<Integer, Mention> mention : mentions.subMap(at, starts.get(line)).entrySet()) {
            html.append(Html.escape(text.substring(at, mention.getKey())));
            at = mention.getValue().end();
            html.append(Html.link(mention.getValue().target().source(), Html.escape(text.substring(mention.getKey(), at))));
        }
        return html + Html.escape(text.substring(at, starts.get(line))) + "</span>";
    }
}
