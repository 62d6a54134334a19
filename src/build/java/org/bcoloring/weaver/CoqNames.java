package org.bcoloring.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.coq.CoqStatement;

/** The heads of the declarations in the dictionary and in the files of meanings. */
final class CoqNames {
    static final String DICTIONARY = "Dictionary";
    private static final Pattern HEAD =
            Pattern.compile("^(Definition|Variant|Record) (\\w+)(.*?):=", Pattern.MULTILINE | Pattern.DOTALL);

    record Binder(String name, String type, boolean isImplicit) {
    }

    /** A declaration; {@code type} is empty if it states none. */
    record Head(String keyword, String name, String module, List<Binder> binders, String type) {
        List<Binder> arguments() {
            return binders.stream().filter(binder -> !binder.isImplicit()).toList();
        }

        /** For a class: whether its one value is fixed by the type's indices. */
        boolean isStanding() {
            return keyword.equals("Variant");
        }

        /** For a class: the Coq type, with each index under the name that it has here. */
        String applied(String function) {
            StringBuilder text = new StringBuilder("(@" + function);
            binders.forEach(binder -> text.append(' ').append(binder.name()));
            return text + ")";
        }
    }

    private final Map<String, Head> heads = new LinkedHashMap<>();

    CoqNames(Path root) throws IOException {
        for (String file : CoqStatement.sources(root)) {
            String module = file.replaceAll(".*/|\\.v$", "");
            if (module.equals(DICTIONARY) || module.endsWith("Meanings")) {
                String source = CoqStatement.withoutComments(Files.readString(root.resolve(file)));
                for (Matcher head = HEAD.matcher(source); head.find();) {
                    String name = String.valueOf(head.group(2));
                    // Only the dictionary is trusted, so nothing else may pose as a primitive.
                    if (module.equals(DICTIONARY) || name.endsWith("_meaning")) {
                        heads.put(name, parse(String.valueOf(head.group(1)), name, module, String.valueOf(head.group(3))));
                    }
                }
            }
        }
    }

    private static Head parse(String keyword, String name, String module, String text) {
        List<Binder> binders = new ArrayList<>();
        String rest = text.replaceAll("\\s+", " ").strip();
        while (rest.startsWith("(") || rest.startsWith("{")) {
            int end = 0;
            for (int depth = 1; depth > 0;) {
                end++;
                depth += "({".indexOf(rest.charAt(end)) >= 0 ? 1 : ")}".indexOf(rest.charAt(end)) >= 0 ? -1 : 0;
            }
            String[] halves = rest.substring(1, end).split(" : ", 2);
            for (String variable : halves[0].split(" ")) {
                binders.add(new Binder(variable, halves.length > 1 ? halves[1] : "_", rest.startsWith("{")));
            }
            rest = rest.substring(end + 1).strip();
        }
        if (name.contains("_") && !rest.startsWith(":")) {
            throw new JmlError(module + ".v", 1, name + " must give the type of each argument, and of its result");
        }
        return new Head(keyword, name, module, binders, rest.replaceFirst("^: ", ""));
    }

    Optional<Head> primitive(String name) {
        return Optional.ofNullable(heads.get(name));
    }

    Optional<Head> meaning(Routine routine) {
        return primitive(routine.name() + "_meaning");
    }

    /** How the dictionary reads a Java class. */
    Optional<Head> reading(String javaClass) {
        return primitive("a" + javaClass);
    }

    boolean isIndex(String name) {
        return heads.values().stream().filter(head -> head.name().matches("a[A-Z].*")).flatMap(head -> head.binders().stream())
                .anyMatch(binder -> binder.name().equals(name));
    }

    /** The members that a module gives a reading or a meaning. */
    List<String> members(String module) {
        return heads.values().stream().filter(head -> head.module().equals(module) && head.name().contains("_"))
                .map(Head::name).toList();
    }
}
