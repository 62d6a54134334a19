package org.bcoloring.weaver;

import com.sun.source.tree.ClassTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.bcoloring.coq.Bridge;

/** Translates the contracts of Sections 3 and 4, and of Lemmas 2.2 and 2.3, into Coq propositions. See docs/contracts.md. */
public final class CoqWriter {
    /** Where the translation goes, below the copy of the Coq sources. */
    static final String FOLDER = "contracts/";
    private static final List<String> LAYERS = List.of("graph", "coloring", "preliminaries", "cocluster", "feedbackedge");
    private static final Pattern TRANSLATED =
            Pattern.compile("((Definition|Lemma|Observation) [34]\\.|Lemma 2\\.[23]|Supplement [123]\\b).*");

    /**
     * The contract of one marked member.
     *
     * @param mark its statement, such as {@code Lemma 4.7(a)}
     * @param name {@code Class_method}
     * @param needs the propositions to prove, each as {@code Class_method}: its own, and those of the meanings that it uses
     * @param digest changes with the text of any of them
     */
    public record Translation(String mark, String name, List<String> needs, String digest) {
    }

    /**
     * All that is translated.
     *
     * @param files the text of each Coq file, by its path below the copy of the sources
     * @param propositions the full Coq name of each proposition, by {@code Class_method}
     */
    public record Output(List<Translation> translations, Map<String, String> files, Map<String, String> propositions) {
        /** Writes the files, and leaves alone those that are as they should be. */
        public void writeTo(Path work) throws IOException {
            for (String old : Weaver.list(work, FOLDER, ".v")) {
                if (!files.containsKey(old)) {
                    Files.delete(work.resolve(old));
                }
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Weaver.write(work.resolve(file.getKey()), file.getValue());
            }
        }
    }

    private CoqWriter() {
    }

    /** Takes the project's root, and the directory that holds a copy of the Coq sources. */
    public static void main(String[] args) throws IOException {
        translate(Path.of(args[0])).writeTo(Path.of(args[1]));
    }

    /** Translates each contract that has to be, and any other for which there is a bridge. */
    public static Output translate(Path root) throws IOException {
        Map<String, JavaClass> classes = classes(root);
        CoqCalls calls = new CoqCalls(classes, new CoqNames(root), new CoqOutput());
        Set<String> bridged = Bridge.readAll(root).keySet();
        List<Translation> translations = new ArrayList<>();
        for (JavaClass owner : classes.values()) {
            List<Routine> routines = new ArrayList<>(calls.routinesOf(owner));
            routines.add(owner.invariant(owner.marks()));
            for (Routine routine : routines) {
                List<String> marks = routine.marks().stream().map(Mark::statement).toList();
                if (bridged.contains(routine.name()) || marks.stream().anyMatch(TRANSLATED.asMatchPredicate())) {
                    new CoqContract(calls, routine).write();
                    marks.forEach(mark -> translations.add(new Translation(mark, routine.name(),
                            calls.output.needs(routine), calls.output.digest(routine))));
                }
            }
        }
        return new Output(translations, calls.output.files(calls.names), calls.output.propositions());
    }

    private static Map<String, JavaClass> classes(Path root) throws IOException {
        Map<String, JavaClass> classes = new TreeMap<>();
        for (String layer : LAYERS) {
            for (String path : Weaver.list(root, Weaver.SOURCES + "org/bcoloring/" + layer, ".java")) {
                Specification code = Specification.of(Weaver.read(root, path), new Index());
                String jml = Weaver.specificationOf(path);
                Specification contracts = Files.exists(root.resolve(jml))
                        ? Specification.of(Weaver.read(root, jml), new Index()) : code;
                for (ClassTree tree : code.classes) {
                    if (!tree.getModifiers().getFlags().contains(Modifier.PRIVATE)) {
                        classes.put(tree.getSimpleName().toString(), new JavaClass(tree, code, contracts));
                    }
                }
            }
        }
        return classes;
    }
}
