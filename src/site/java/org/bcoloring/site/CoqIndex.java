package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.coq.ProofTable;
import org.bcoloring.site.Declaration.Kind;
import org.bcoloring.site.Declaration.Lines;

/**
 * The Coq sources, with each name linked to its declaration. Coq itself is not asked, so a name counts if the file
 * declares it or imports a file that does; the shortest names are left alone, as they are mostly bound variables.
 */
record CoqIndex(ProofTable table, Map<String, Listing> files, List<Declaration> declarations) {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:Definition|Record|Inductive|Variant|Fixpoint|Theorem"
            + "|Lemma|Corollary|Proposition|Fact|Example|Ltac) ([\\w']+)|^  ([a-z][\\w']*) :>? ");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w']{2,}|\\bNc?\\b");

    static CoqIndex read(Path root) throws IOException {
        CoqIndex index = new CoqIndex(ProofTable.read(root), new HashMap<>(), new ArrayList<>());
        for (String path : CoqStatement.sources(root)) {
            index.declare(new Listing(path, Files.readString(root.resolve(path))));
        }
        index.files.values().forEach(index::link);
        return index;
    }

    private void declare(Listing file) {
        files.put(file.path, file);
        for (Matcher found = DECLARATION.matcher(CoqStatement.withoutComments(file.text)); found.find();) {
            int line = file.lineAt(found.start());
            String above = file.text.substring(0, found.start()).stripTrailing();
            String doc = above.endsWith("*)") ? above.substring(above.lastIndexOf("(*"), above.length() - 2) : "";
            declarations.add(new Declaration(Kind.COQ, Html.group(found, 1) + Html.group(found, 2), "", file,
                    Lines.of(line, line), Html.escape(doc.replaceFirst("^\\(\\*+", "")), List.of()));
        }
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

    /** A numbered declaration, without its proof. */
    Declaration declarationOf(CoqStatement statement) {
        Listing file = files.get(statement.file());
        if (file == null) {
            throw new IllegalStateException(statement.file() + " was not read");
        }
        int last = statement.line() + (int) statement.text().lines().count() - 1;
        return new Declaration(Kind.COQ, statement.name(), "", file, Lines.of(statement.line(), last),
                Html.escape(statement.comment()), List.of(statement.label()));
    }
}
