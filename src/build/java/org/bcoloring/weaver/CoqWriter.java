package org.bcoloring.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bcoloring.coq.Bridge;

/** Translates the contracts of Sections 3 and 4, and of Lemmas 2.2 and 2.3, into Coq propositions. See docs/coq.md. */
public final class CoqWriter {
    /** Where the translation goes, below the copy of the Coq sources. */
    public static final String FOLDER = "contracts/";
    private static final List<String> LAYERS = List.of("graph", "coloring", "preliminaries", "cocluster", "feedbackedge");
    private static final Pattern TRANSLATED = Pattern.compile("(NEVER).*");

    /**
     * The contract of one marked member.
     *
     * @param mark its statement, such as {@code Lemma 4.7(a)}
     * @param name {@code Class_method}
     * @param needs its proposition and those of the meanings that it uses, each as {@code Class_method} with its Coq file
     */
    public record Translation(String mark, String name, Map<String, String> needs) {
    }

    private CoqWriter() {
    }

    /** Takes the project's root, and the directory that holds a copy of the Coq sources. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Path.of(args[1]));
    }

    /** Writes the Coq files, and leaves alone those that are as they should be. */
    public static List<Translation> write(Path root, Path work) throws IOException {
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
                    marks.forEach(mark -> translations.add(new Translation(mark, routine.name(), needs(calls.output, routine))));
                }
            }
        }
        Map<String, String> files = calls.output.files(calls.names);
        for (String old : Weaver.list(work, FOLDER, ".v")) {
            if (!files.containsKey(old.replaceAll(".*/|\\.v$", ""))) {
                Files.delete(work.resolve(old));
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Weaver.write(work.resolve(FOLDER + file.getKey() + ".v"), file.getValue());
        }
        return translations;
    }

    private static Map<String, String> needs(CoqOutput output, Routine routine) {
        Map<String, String> needs = new TreeMap<>();
        output.closure(routine.name() + CoqContract.SUFFIX).forEach((name, module) -> {
            if (name.endsWith(CoqContract.SUFFIX)) {
                needs.put(name.substring(0, name.length() - CoqContract.SUFFIX.length()), module);
            }
        });
        return needs;
    }

    private static Map<String, JavaClass> classes(Path root) throws IOException {
        Map<String, JavaClass> classes = new TreeMap<>();
        for (String layer : LAYERS) {
            for (String path : Weaver.list(root, Weaver.SOURCES + "org/bcoloring/" + layer, ".java")) {
                Specification code = Specification.of(Weaver.read(root, path), new Index());
                String jml = Weaver.specificationOf(path);
                Specification contracts = Files.exists(root.resolve(jml)) ? Specification.of(Weaver.read(root, jml), new Index()) : code;
                code.classes.stream().map(tree -> new JavaClass(tree, code, contracts))
                        .filter(found -> !found.tree().getModifiers().toString().contains("private"))
                        .forEach(found -> classes.put(found.name(), found));
            }
        }
        return classes;
    }
}
