package org.bcoloring.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.graph.IntSet;

/** Parts of sentences. A vertex stands in them as a placeholder, so no name from a file is ever read as text of ours. */
public final class Words {
    private static final Pattern PLACEHOLDER = Pattern.compile("@\\{(\\d+)}");
    private static final int MOST_LISTED = 8;

    private Words() {
    }

    static String vertex(int v) {
        return "@{" + v + "}";
    }

    /** Puts the names into a sentence. */
    static String named(String sentence, IntFunction<String> name) {
        return PLACEHOLDER.matcher(sentence).replaceAll(found -> Matcher.quoteReplacement(
                name.apply(Integer.parseInt(sentence.substring(found.start(1), found.end(1))))));
    }

    /** The vertices that a sentence mentions. */
    static IntSet mentioned(String sentence) {
        return IntSet.of(PLACEHOLDER.matcher(sentence).results()
                .mapToInt(found -> Integer.parseInt(sentence.substring(found.start(1), found.end(1)))).toArray());
    }

    /** The vertex, if a phrase is just one. */
    static Optional<Integer> soleVertex(String phrase) {
        return PLACEHOLDER.matcher(phrase).matches() ? Optional.of(mentioned(phrase).get(0)) : Optional.empty();
    }

    /** As in "a, b, c and 20 more". */
    static String vertices(IntSet set) {
        return list(set, Words::vertex);
    }

    /** As in "{a, b}". */
    static String set(IntSet set) {
        return set.isEmpty() ? "∅" : "{" + vertices(set) + "}";
    }

    /** As in "color 4" or "colors 1, 4 to 30". */
    static String colors(IntSet colors) {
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

    /** As in "tight link a" or "tight links a, b". */
    static String links(IntSet links) {
        return (links.size() == 1 ? "tight link " : "tight links ") + vertices(links);
    }

    /** One phrase for each of the first few elements. */
    static String list(IntSet set, IntFunction<String> phrase) {
        return list(set.toArray(), MOST_LISTED, phrase);
    }

    static String list(int[] elements, IntFunction<String> phrase) {
        return list(elements, MOST_LISTED, phrase);
    }

    static String list(int[] elements, int most, IntFunction<String> phrase) {
        int shown = elements.length <= most + 1 ? elements.length : most;
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            phrases.add(phrase.apply(elements[i]));
        }
        return shown == 0 ? "none"
                : String.join(", ", phrases) + (shown < elements.length ? " and " + (elements.length - shown) + " more" : "");
    }

    static String capitalized(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /** As in "1 set" or "2 sets". */
    public static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : (noun + "s").replace("vertexs", "vertices"));
    }
}
