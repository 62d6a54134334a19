package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Coq lemma {@code Class_method_proved}, which proves the translation of a contract.
 *
 * @param name {@code Class_method}
 * @param file the path from the project's root, with slashes
 * @param line where the lemma starts
 */
public record Bridge(String name, String file, int line) {
    private static final Pattern LEMMA = Pattern.compile("^Lemma (\\w+)_proved\\b", Pattern.MULTILINE);

    /** All of them, by name. */
    public static Map<String, Bridge> readAll(Path root) throws IOException {
        Map<String, Bridge> bridges = new TreeMap<>();
        for (String file : CoqStatement.sources(root)) {
            String source = Files.readString(root.resolve(file));
            for (Matcher lemma = LEMMA.matcher(CoqStatement.withoutComments(source)); lemma.find();) {
                String name = String.valueOf(lemma.group(1));
                bridges.put(name, new Bridge(name, file, source.substring(0, lemma.start()).split("\n", -1).length));
            }
        }
        return bridges;
    }

    /** Its full name in Coq. */
    String qualifiedName() {
        return CoqStatement.module(file) + "." + name + "_proved";
    }
}
