package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bcoloring.contract.Statement;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.errata.Erratum;
import org.bcoloring.lemma.Parts;
import org.bcoloring.site.trials.TrialTable;

/**
 * All that the book is made from.
 *
 * @param map the lines of {@code proofs-map.md}, which knows what the last full test run evaluated
 * @param provedByOpenJml qualified names of methods
 */
record Project(Path root, Contents contents, JavaIndex java, CoqIndex coq, Dependencies dependencies, List<Erratum> errata,
        Glossary glossary, Javadoc javadoc, Markdown markdown, List<String> map, List<String> provedByOpenJml,
        TrialViews trials) {
    static final String MAP = "proofs-map.md";

    static Project read(Path root) throws IOException {
        Contents contents = Contents.read(root);
        JavaIndex java = JavaIndex.read(root);
        Javadoc javadoc = new Javadoc(JmlIndex.link(java), contents, java.declarations);
        CoqIndex coq = CoqIndex.read(root);
        Markdown markdown = new Markdown(root, new TreeSet<>());
        Glossary glossary = Glossary.of(markdown.render(Files.readString(root.resolve(Glossary.FILE)), Glossary.FILE));
        Dependencies dependencies = Dependencies.read(root, contents.statements(), coq.table(), java.declarations);
        return new Project(root, contents, java, coq, dependencies,
                Erratum.readAll(root), glossary, javadoc, markdown, Files.readAllLines(root.resolve(MAP)),
                Files.readAllLines(root.resolve("specs/proved.txt")), new TrialViews(TrialTable.read(root), Parts.all()));
    }

    /** The typesetter for a section of the paper, whose terms it links. The appendices continue Section 4. */
    Typesetter typesetter(String section) {
        return new Typesetter(contents, glossary.linksFor(section.matches("[A-Z]") ? "4" : section));
    }

    /** The code that carries a statement: first what tells it, and then the rest. */
    List<Declaration> membersOf(Contents.Entry entry) {
        return Stream.concat(tellersOf(entry).stream(), java.declarations.stream().filter(each -> each.carries(entry.name())))
                .distinct().toList();
    }

    /** The members whose comments tell a statement, in their order. */
    List<Declaration> tellersOf(Contents.Entry entry) {
        List<Declaration> members = java.declarations.stream().filter(member -> member.carries(entry.name()))
                .sorted(Comparator.comparing(member -> markOf(member, entry.name()).value())).toList();
        List<Declaration> tellers = new ArrayList<>(entry.told().isEmpty() ? members : List.of());
        for (String name : entry.told()) {
            if (!tellers.addAll(members.stream().filter(member -> (member.name() + ".").startsWith(name + ".")).toList())) {
                throw new IllegalStateException(Contents.FILE + " lists " + name + ", which does not carry " + entry.name());
            }
        }
        return tellers;
    }

    Statement markOf(Declaration member, String statement) {
        return java.marks.getOrDefault(member, List.of()).stream()
                .filter(mark -> Declaration.statementOf(mark.value()).equals(statement)).findFirst().orElseThrow();
    }

    /** The test and the status of the Java, as Markdown: the last two cells of the statement's row in the proofs map. */
    List<String> testAndStatus(String statement) {
        List<String> cells = List.of(rowOf(statement).split("\\|"));
        return cells.subList(cells.size() - 2, cells.size()).stream().map(String::strip).toList();
    }

    boolean isContractProved(String statement) {
        return rowOf(statement).contains("| " + ContractTable.STATUS + " |");
    }

    private String rowOf(String statement) {
        return map.stream().filter(line -> line.startsWith("| " + statement + " |")).findFirst()
                .orElseThrow(() -> new IllegalStateException(MAP + " has no row for " + statement));
    }

    boolean isProvedByOpenJml(Declaration member) {
        String folder = member.file().path.substring(JavaIndex.DIRECTORY.length() + 1).replaceFirst("[^/]*$", "");
        return provedByOpenJml.contains(folder.replace('/', '.') + member.name());
    }
}
