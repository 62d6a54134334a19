package org.bcoloring.proofsmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.errata.Erratum;

/**
 * A test, as its source shows it.
 *
 * @param heading the comment and annotations above it
 * @param classHeading its file, up to the class's name
 */
record TestMethod(String className, String name, int line, String heading, String body, String classHeading) {
    /** Finds {@code package.Class#method}. A test that its class inherits is at line 1, and says nothing. */
    static TestMethod read(Path root, String id) throws IOException {
        String[] names = id.split("#");
        String source = Files.readString(root.resolve(fileOf(names[0]))).replace("\r", "");
        Matcher method = Pattern.compile("(?m)((?:^ +[/*@\"].*\\n)*)^( +)(?:\\w+ )+" + names[1] + "\\(").matcher(source);
        if (!method.find()) {
            return new TestMethod(names[0], names[1], 1, "", "", "");
        }
        return new TestMethod(names[0], names[1], (int) source.substring(0, method.end()).lines().count(),
                String.valueOf(method.group(1)), source.substring(method.end()).split("\n" + method.group(2) + "}")[0],
                source.split("(?m)^\\w[\\w ]* \\{")[0]);
    }

    private static String fileOf(String className) {
        return "src/test/java/" + className.replace('.', '/') + ".java";
    }

    String file() {
        return fileOf(className);
    }

    /**
     * How plainly it is about the marked statement: 3 if its comment gives the number, 2 if it calls the marked code
     * itself, 1 if the comment of its class gives the number or it tries each lemma, and 0 if it only passes through.
     * A test of the errata is about the paper's slip, and so counts as passing through.
     */
    int aboutness(MarkRow mark) {
        if (className.endsWith("ErrataTest")) {
            return 0;
        }
        if (Erratum.names(heading, mark.statement())) {
            return 3;
        }
        String[] member = mark.member().split("\\.");
        boolean type = member.length == 1 || member[1].equals("<init>");
        // A short name, such as "of", could be any class's.
        if (body.contains(type ? "new " + member[0] + "(" : (member[1].length() > 6 ? "." + member[1] : mark.member()) + "(")) {
            return 2;
        }
        return Erratum.names(classHeading, mark.statement()) || triesEachLemma(mark) ? 1 : 0;
    }

    /** Whether it is one of the properties that put every lemma on trial by itself. */
    boolean triesEachLemma(MarkRow mark) {
        return className.endsWith(".lemma.StatementsTest") && mark.label().matches("(Lemma|Observation) .*");
    }
}
