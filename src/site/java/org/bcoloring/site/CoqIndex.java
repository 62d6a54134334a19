package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.coq.Bridge;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.coq.ProofTable;
import org.bcoloring.site.Declaration.Kind;
import org.bcoloring.site.Declaration.Lines;

/**
 * The Coq sources, with each name linked to its declaration. Coq itself is not asked, so a name counts if the file
 * declares it or imports a file that does; the shortest names are left alone, as they are mostly bound variables.
 */
record CoqIndex(ProofTable table, Map<String, Bridge> bridges, Map<String, Listing> files, List<Declaration> declarations) {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:Definition|Record|Inductive|Variant|Fixpoint|Theorem"
            + "|Lemma|Corollary|Proposition|Fact|Example|Ltac) ([\\w']+)|^  ([a-z][\\w']*) :>? ");
    private static final Pattern PERIOD = Pattern.compile("(?<!\\.)\\.\\s");
    private static final Pattern SECTION = Pattern.compile("(?m)^(?:(Section)|(End)|Variables?|Hypothes[ie]s|Context) ");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w']{2,}|\\bNc?\\b");

    static CoqIndex read(Path root) throws IOException {
        CoqIndex index = new CoqIndex(ProofTable.read(root), Bridge.readAll(root), new HashMap<>(), new ArrayList<>());
        for (String path : CoqStatement.sources(root)) {
            index.declare(new Listing(path, Files.readString(root.resolve(path))));
        }
        index.files.values().forEach(index::link);
        return index;
    }

    private void declare(Listing file) {
        files.put(file.path, file);
        String code = CoqStatement.withoutComments(file.text);
        for (Matcher found = DECLARATION.matcher(code); found.find();) {
            boolean defines = found.group().matches("(Definition|Record|Inductive|Variant|Fixpoint) .*");
            String above = file.text.substring(0, found.start()).stripTrailing();
            String doc = above.endsWith("*)") ? above.substring(above.lastIndexOf("(*"), above.length() - 2) : "";
            declarations.add(new Declaration(defines ? Kind.MODEL : Kind.COQ, Html.group(found, 1) + Html.group(found, 2), "",
                    file, sentence(file, code, found.start()), Html.escape(doc.replaceFirst("^\\(\\*+", "")), List.of()));
        }
    }

    private static Lines sentence(Listing file, String code, int start) {
        Matcher end = PERIOD.matcher(code);
        return Lines.of(file.lineAt(start), file.lineAt(end.find(start) ? end.start() : start));
    }

    private void link(Listing file) {
        String code = CoqStatement.withoutComments(file.text);
        List<String> imported = List.of(Html.each(Pattern.compile("From BColor Require [^.]*").matcher(code).results().toList(),
                " ", match -> match.group()).split("\\s+"));
        Map<String, Declaration> visible = new HashMap<>();
        declarations.stream().filter(each -> imported.contains(each.file().fileName().replace(".v", "")))
                .forEach(each -> visible.put(each.name(), each));
        declarations.stream().filter(each -> each.file() == file).forEach(each -> visible.put(each.name(), each));
        for (Matcher name = NAME.matcher(code); name.find();) {
            Declaration target = visible.get(name.group());
            if (target != null) {
                file.mention(name.start(), name.end(), target);
            }
        }
    }

    /** The variables and hypotheses of the sections that are open at a declaration. Its text alone would hide them. */
    static Set<Integer> assumedLines(Declaration declaration) {
        Listing file = declaration.file();
        String code = CoqStatement.withoutComments(file.text);
        Deque<Integer> sections = new ArrayDeque<>();
        NavigableSet<Integer> lines = new TreeSet<>();
        for (Matcher found = SECTION.matcher(code); found.find() && file.lineAt(found.start()) < declaration.lines().head();) {
            Lines sentence = sentence(file, code, found.start());
            if (found.group(1) != null) {
                sections.push(sentence.head());
            } else if (found.group(2) == null) {
                IntStream.rangeClosed(sentence.head(), sentence.last()).forEach(lines::add);
            } else if (!sections.isEmpty()) {
                lines.tailSet(sections.pop()).clear();
            }
        }
        return lines;
    }

    /** The lemma that proves the contract of a member, or for a class or its constructor, the invariant. */
    Optional<Declaration> bridgeOf(Declaration member) {
        String name = ContractTable.coqName(member.isClassOrConstructor() ? member.name().split("\\.")[0] : member.name());
        return Optional.ofNullable(bridges.get(name)).flatMap(bridge -> declarations.stream()
                .filter(each -> each.file().path.equals(bridge.file()) && each.lines().head() == bridge.line()).findFirst());
    }

    /** A lemma down to the end of its proof. */
    static String withProof(Declaration lemma) {
        int last = lemma.lines().last();
        while (!lemma.file().line(last).contains("Qed.")) {
            last++;
        }
        return lemma.file().excerpt(lemma.lines().head(), last, line -> true);
    }

    /** The declarations of a statement, each after the unnumbered definitions of its file that it mentions. */
    List<Declaration> declarationsOf(String statement) {
        return table.of(statement).stream().flatMap(numbered -> declarations.stream()
                        .filter(each -> each.file().path.equals(numbered.file()) && each.lines().head() == numbered.line()))
                .flatMap(this::withFollowers)
                .flatMap(each -> Stream.concat(each.mentioned().stream().filter(used -> used.kind() == Kind.MODEL
                        && used.file() == each.file() && !isNumbered(used))
                        .sorted(Comparator.comparing(used -> used.lines().head())), Stream.of(each)))
                .distinct().toList();
    }

    /** One comment covers the definitions that follow each other without a gap. */
    private Stream<Declaration> withFollowers(Declaration first) {
        return Stream.concat(Stream.of(first), declarations.stream().filter(next -> next.kind() == Kind.MODEL
                && next.file() == first.file() && next.lines().head() == first.lines().last() + 1).flatMap(this::withFollowers));
    }

    private boolean isNumbered(Declaration declaration) {
        return table.statements().stream()
                .anyMatch(each -> each.file().equals(declaration.file().path) && each.line() == declaration.lines().head());
    }
}
