package org.bcoloring.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bcoloring.graph.IntSet;

/**
 * Parts of sentences. A vertex stands in them as a placeholder, so no name from a file is ever read as text of ours. The
 * end of a long list stands between brackets after its length, so that it can be folded and opened.
 */
public final class Words {
    private static final Pattern PLACEHOLDER = Pattern.compile("@\\{(\\d+)}");
    /** The end of a list that holds no other. */
    private static final Pattern REST = Pattern.compile("@\\[(\\d+)\\|([^@]*+(?:@\\{[^@]*+)*+)@]");
    private static final int MOST_LISTED = 8;
    /** Beyond so many, even an opened list only counts its elements. */
    private static final int MOST_KEPT = 500;

    private Words() {
    }

    public static String vertex(int v) {
        return "@{" + v + "}";
    }

    /** Words each long list as in "a, b and 20 more", or in full. */
    public static String withLists(String sentence, boolean opened) {
        String next = REST.matcher(sentence).replaceAll(opened ? ", $2" : " and $1 more");
        return next.equals(sentence) ? sentence : withLists(next, opened);
    }

    /** Puts the names into a sentence, and folds its lists. */
    public static String named(String words, IntFunction<String> name) {
        String sentence = withLists(words, false);
        return PLACEHOLDER.matcher(sentence).replaceAll(found -> Matcher.quoteReplacement(
                name.apply(Integer.parseInt(sentence.substring(found.start(1), found.end(1))))));
    }

    /** The vertices that a sentence mentions. */
    public static IntSet mentioned(String sentence) {
        return IntSet.of(PLACEHOLDER.matcher(sentence).results()
                .mapToInt(found -> Integer.parseInt(sentence.substring(found.start(1), found.end(1)))).toArray());
    }

    /** The vertex, if a phrase is just one. */
    public static Optional<Integer> soleVertex(String phrase) {
        return PLACEHOLDER.matcher(phrase).matches() ? Optional.of(mentioned(phrase).get(0)) : Optional.empty();
    }

    /** As in "a, b, c". */
    public static String vertices(IntSet set) {
        return list(set, Words::vertex);
    }

    /** As in "{a, b}". */
    public static String set(IntSet set) {
        return set.isEmpty() ? "∅" : "{" + vertices(set) + "}";
    }

    /** As in "color 4" or "colors 1, 4 to 30". */
    public static String colors(IntSet colors) {
        return colors.isEmpty() ? "no color" : (colors.size() == 1 ? "color " : "colors ") + runs(colors);
    }

    /** As in "2, 4 to 9", or "none". */
    public static String runs(IntSet numbers) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < numbers.size(); from = ++to) {
            while (numbers.contains(numbers.get(to) + 1)) {
                to++;
            }
            runs.add(numbers.get(from) + (to == from ? "" : (to == from + 1 ? ", " : " to ") + numbers.get(to)));
        }
        return runs.isEmpty() ? "none" : String.join(", ", runs);
    }

    /** As in "link a" or "links a, b". */
    public static String each(String noun, IntSet vertices) {
        return (vertices.size() == 1 ? noun : plural(noun)) + " " + vertices(vertices);
    }

    /** One phrase for each element, of which the first few are shown. */
    public static String list(IntSet set, IntFunction<String> phrase) {
        return list(set.toArray(), MOST_LISTED, phrase);
    }

    public static String list(int[] elements, IntFunction<String> phrase) {
        return list(elements, MOST_LISTED, phrase);
    }

    public static String list(int[] elements, int most, IntFunction<String> phrase) {
        int shown = elements.length <= most + 1 ? elements.length : most;
        int kept = Math.min(elements.length, MOST_KEPT);
        List<String> phrases = IntStream.of(elements).limit(kept).mapToObj(phrase).toList();
        if (shown == elements.length) {
            return shown == 0 ? "none" : String.join(", ", phrases);
        }
        return String.join(", ", phrases.subList(0, shown)) + "@[" + (elements.length - shown) + "|"
                + String.join(", ", phrases.subList(shown, kept))
                + (kept < elements.length ? " and " + (elements.length - kept) + " more" : "") + "@]";
    }

    public static String capitalized(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /** As in "1 set" or "2 sets". */
    public static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : plural(noun));
    }

    private static String plural(String noun) {
        return (noun + "s").replace("vertexs", "vertices");
    }
}
