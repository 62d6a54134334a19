package org.bcoloring.weaver;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The generated definitions, each after those that it uses, in one Coq file for each Java package. */
final class CoqOutput {
    private record Entry(String name, String module, String origin, StringBuilder text, Set<String> uses, Set<String> imports) {
        boolean isProposition() {
            return name.endsWith(CoqContract.SUFFIX);
        }

        String member() {
            return name.substring(0, name.lastIndexOf('_'));
        }
    }

    private final Map<String, Entry> done = new LinkedHashMap<>();
    private final Deque<Entry> underWay = new ArrayDeque<>();

    /** Adds a definition unless it is there, and notes that the one under way uses it. */
    void define(String name, JavaClass owner, Token at, Supplier<String> text) {
        if (underWay.stream().anyMatch(entry -> entry.name().equals(name))) {
            throw at.error("a contract may not rest on itself: " + name + " is needed by "
                    + underWay.stream().map(Entry::name).toList());
        }
        String module = owner.folder().substring(0, 1).toUpperCase(Locale.ROOT) + owner.folder().substring(1) + "Contracts";
        if (!done.containsKey(name)) {
            Entry entry = new Entry(name, module, at.source().path(), new StringBuilder(), new LinkedHashSet<>(),
                    new TreeSet<>());
            underWay.push(entry);
            entry.text().append(text.get());
            done.put(name, underWay.pop());
        }
        if (!underWay.isEmpty()) {
            underWay.element().uses().add(name);
            if (!name.endsWith(CoqContract.SUFFIX)) {
                imports(module);
            }
        }
    }

    /** Notes that the definition under way needs a Coq file. */
    void imports(String module) {
        if (!underWay.isEmpty() && !underWay.element().module().equals(module)) {
            underWay.element().imports().add(module);
        }
    }

    /** A contract's proposition and all that it rests on, by name. */
    private List<Entry> closure(Routine routine) {
        Map<String, Entry> all = new TreeMap<>();
        for (Deque<String> pending = new ArrayDeque<>(List.of(routine.name() + CoqContract.SUFFIX)); !pending.isEmpty();) {
            Entry entry = done.get(pending.pop());
            if (entry != null && all.put(entry.name(), entry) == null) {
                pending.addAll(entry.uses());
            }
        }
        return List.copyOf(all.values());
    }

    List<String> needs(Routine routine) {
        return closure(routine).stream().filter(Entry::isProposition).map(Entry::member).toList();
    }

    String digest(Routine routine) {
        CRC32 digest = new CRC32();
        closure(routine).forEach(entry -> digest.update(entry.text().toString().getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().toHexDigits((int) digest.getValue());
    }

    Map<String, String> propositions() {
        return done.values().stream().filter(Entry::isProposition)
                .collect(Collectors.toMap(Entry::member, entry -> "BColor.contracts." + entry.module() + "." + entry.name()));
    }

    /** The text of each file. Primitives and meanings are unfolded, so that a bridge sees the proofs' own terms. */
    Map<String, String> files(CoqNames names) {
        Map<String, String> files = new TreeMap<>();
        for (String module : done.values().stream().map(Entry::module).distinct().toList()) {
            List<Entry> entries = done.values().stream().filter(entry -> entry.module().equals(module)).toList();
            Set<String> imports = new TreeSet<>(Set.of(CoqNames.DICTIONARY));
            entries.forEach(entry -> imports.addAll(entry.imports()));
            StringBuilder text = new StringBuilder("(* Translated from the JML by the build. *)\n"
                    + "From Coq Require Import ZArith.\nFrom mathcomp Require Import all_ssreflect.\n"
                    + "From BColor Require Import Definitions Distance "
                    + String.join(" ", imports) + ".\n\nLocal Declare Reduction plain := cbv beta iota zeta delta [identical");
            imports.forEach(imported -> names.members(imported).forEach(name -> text.append(' ').append(name)));
            text.append("].\n");
            entries.forEach(entry -> text.append("\n(* ").append(entry.origin()).append(" *)\n").append(entry.text())
                    .append('\n'));
            files.put(CoqWriter.FOLDER + module + ".v", text.toString());
        }
        return files;
    }
}
