package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.bcoloring.contract.Statement;
import org.bcoloring.errata.Erratum;

/**
 * All that the book is made from.
 *
 * @param map the lines of {@code proofs-map.md}, which knows what the last full test run evaluated
 * @param provedByOpenJml qualified names of methods
 */
record Project(Path root, Contents contents, JavaIndex java, CoqIndex coq, Dependencies dependencies, List<Erratum> errata,
        Glossary glossary, Javadoc javadoc, Markdown markdown, List<String> map, List<String> provedByOpenJml) {
    static final String MAP = "proofs-map.md";

    static Project read(Path root) throws IOException {
        Contents contents = Contents.read(root);
        JavaIndex java = JavaIndex.read(root);
        Javadoc javadoc = new Javadoc(JmlIndex.link(java), contents, java.declarations);
        CoqIndex coq = CoqIndex.read(root);
        Markdown markdown = new Markdown(root, new TreeSet<>());
        Glossary glossary = Glossary.of(markdown.render(Files.readString(root.resolve(Glossary.FILE)), Glossary.FILE));
        return new Project(root, contents, java, coq, Dependencies.of(contents.statements(), coq.table(), java.declarations),
                Erratum.readAll(root), glossary, javadoc, markdown, Files.readAllLines(root.resolve(MAP)),
                Files.readAllLines(root.resolve("specs/proved.txt")));
    }

    /** The typesetter for a section of the paper, whose terms it links. */
    Typesetter typesetter(String section) {
        return new Typesetter(contents, glossary.linksFor(section));
    }

    /** The code that carries a statement: its lettered parts in order, and what others build on first. */
    List<Declaration> membersOf(String statement) {
        List<Declaration> members = java.declarations.stream().filter(member -> member.carries(statement)).toList();
        boolean definition = statement.startsWith("Definition");
        return members.stream().sorted(Comparator.comparing((Declaration member) -> markOf(member, statement).value())
                .thenComparing(member -> members.stream().filter(other -> other.file() != member.file()
                        && (definition ? dependsOn(member, other) : dependsOn(other, member))).count() > 0)).toList();
    }

    private static boolean dependsOn(Declaration user, Declaration used) {
        return user.file().mentioned(1, user.file().lineCount()).stream().anyMatch(target -> target.file() == used.file());
    }

    Statement markOf(Declaration member, String statement) {
        return java.marks.getOrDefault(member, List.of()).stream()
                .filter(mark -> Declaration.statementOf(mark.value()).equals(statement)).findFirst().orElseThrow();
    }

    /** The test and the status of the Java, as Markdown: the last two cells of the statement's row in the proofs map. */
    List<String> testAndStatus(String statement) {
        List<String> cells = List.of(map.stream().filter(line -> line.startsWith("| " + statement + " |")).findFirst()
                .orElseThrow(() -> new IllegalStateException(MAP + " has no row for " + statement)).split("\\|"));
        return cells.subList(cells.size() - 2, cells.size()).stream().map(String::strip).toList();
    }

    boolean isProvedByOpenJml(Declaration member) {
        String folder = member.file().path.substring(JavaIndex.DIRECTORY.length() + 1).replaceFirst("[^/]*$", "");
        return provedByOpenJml.contains(folder.replace('/', '.') + member.name());
    }
}
