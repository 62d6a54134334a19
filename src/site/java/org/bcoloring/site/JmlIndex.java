package org.bcoloring.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.site.Declaration.Kind;
import org.bcoloring.site.Declaration.Lines;

/**
 * Resolves the names that the compiler does not see: those in JML and in Javadoc links. It follows each chain of calls
 * by the declared types. That is enough, as contracts use no lambdas, and generics only to get an element.
 */
final class JmlIndex {
    private static final Pattern MODEL = Pattern.compile("(?m)^ *(?://|/\\*)@[a-z ]* model [a-z ]*?(\\S+) (\\w+)\\(");
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^ *//(?:\\+ESC)?@.*\\n)+|/\\*@(?s:.*?)\\*/|\\{@link [^}]*");
    private static final Pattern EXTENDS = Pattern.compile("class \\w+ extends (\\w+)");
    private static final Pattern TOKEN = Pattern.compile("\\\\?\\w+|[^\\s@/]");

    private final List<Declaration> declarations;
    private final Map<String, List<Declaration>> byName = new HashMap<>();

    private JmlIndex(List<Declaration> declarations) {
        this.declarations = declarations;
    }

    /** Adds the model methods to the declarations, and links the JML of every file. */
    static JmlIndex link(JavaIndex java) {
        JmlIndex index = new JmlIndex(java.declarations);
        java.files.forEach(index::declareModels);
        java.declarations.forEach(each -> index.byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
        java.files.forEach(index::link);
        return index;
    }

    private static String classOf(Listing file) {
        return file.fileName().replaceFirst("\\..*", "");
    }

    private void declareModels(Listing file) {
        for (Matcher model = MODEL.matcher(file.text); model.find();) {
            int first = file.lineAt(model.start());
            int last = file.lineAt(file.text.indexOf('}', model.end()));
            if (file.line(last + 1).strip().equals("@*/")) {
                last++;
            }
            String doc = "";
            while (file.line(first - 1).matches(" *// .*")) {
                doc = Html.escape(file.line(--first).strip().substring(2)) + doc;
            }
            declarations.add(new Declaration(Kind.MODEL, classOf(file) + "." + model.group(2), Html.group(model, 1), file,
                    Lines.of(first, last), doc, List.of()));
        }
    }

    /** The declaration of {@code Class} or {@code Class.member} that lies nearest to a file. */
    Optional<Declaration> find(String name, String from) {
        return byName.getOrDefault(name, List.of()).stream().max(Comparator
                .comparing((Declaration each) -> commonPrefix(each.file().path, from))
                .thenComparing(each -> each.kind() != Kind.FIELD));
    }

    /** A member of a class, or else of the class that it extends. */
    private Optional<Declaration> member(String type, String name, String from) {
        return find(type + "." + name, from).or(() -> find(type, from)
                .flatMap(owner -> EXTENDS.matcher(owner.file().line(owner.lines().head())).results().findFirst())
                .flatMap(parent -> member(Html.group(parent, 1), name, from)));
    }

    private static int commonPrefix(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Links the names in a file's JML and Javadoc. */
    void link(Listing file) {
        for (Matcher comment = COMMENT.matcher(file.text); comment.find();) {
            Deque<String> calls = new ArrayDeque<>();
            String type = "";
            String previous = "";
            for (Matcher token = TOKEN.matcher(file.text).region(comment.start(), comment.end()); token.find();) {
                String word = token.group();
                if (word.equals("(")) {
                    calls.push(type);
                    type = "";
                } else if (word.equals(")")) {
                    type = calls.isEmpty() ? "" : calls.pop();
                } else if (word.equals("\\result")) {
                    type = resultType(file, file.lineAt(token.start()));
                } else if (!word.matches("[.#]")) {
                    boolean member = previous.matches("[.#]") && !type.isEmpty();
                    boolean call = previous.equals("#") || file.text.startsWith("(", token.end());
                    Optional<Declaration> target = member ? member(type, word, file.path)
                            : find(word, file.path).or(() -> call && !file.text.startsWith(".", token.start() - 1)
                                    ? member(classOf(file), word, file.path) : Optional.empty());
                    target.ifPresent(found -> file.mention(token.start(), token.end(), found));
                    String element = member && word.equals("get") ? type.replaceFirst("^\\w+(?:<(\\w+)>)?.*", "$1") : "";
                    type = target.map(Declaration::type)
                            .orElse(member || call ? element : variableType(file, word, token.start()));
                }
                previous = word;
            }
        }
    }

    private String resultType(Listing file, int line) {
        return declarations.stream().filter(each -> each.file() == file && each.lines().head() > line).findFirst()
                .map(Declaration::type).orElse("");
    }

    /** The type of the nearest declaration of a variable; a contract stands above the parameters that it names. */
    private static String variableType(Listing file, String word, int offset) {
        if (word.equals("this")) {
            return classOf(file);
        }
        return !word.matches("[A-Za-z]\\w*") ? "" : Pattern.compile("\\b([A-Z][\\w<>]+) " + word + "(?=[,;)]| [=:])")
                .matcher(file.text).results().min(Comparator.comparing(match -> Math.abs(match.start() - offset)))
                .map(match -> Html.group(match, 1)).orElse("");
    }
}
