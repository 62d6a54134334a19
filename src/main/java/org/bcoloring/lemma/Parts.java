package org.bcoloring.lemma;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.contract.Printed;
import org.bcoloring.contract.Probed;
import org.bcoloring.contract.Statement;
import org.bcoloring.lemma.printed.PrintedSectionFour;
import org.bcoloring.lemma.printed.PrintedSectionThree;

/** The statements that can be tried, found by their marks. A new lemma is here as soon as its arguments can be drawn. */
public final class Parts {
    private static final Pattern NAME = Pattern.compile("([a-z]*)\\.?\\s*(\\d{1,4})(?:\\.(\\d{1,4}))?\\s*\\(?([a-z]?)\\)?");
    private static final int MOST_SUGGESTED = 3;
    private static final Comparator<Part> IN_ORDER = Comparator.<Part>comparingInt(part -> Name.of(part).rank())
            .thenComparing(Part::statement).thenComparingInt(part -> part.conclusions().get(0).line());

    /**
     * A mark, or what a user wrote for one.
     *
     * @param kind such as {@code lemma}, in full, in part or not at all
     * @param section 0 for an algorithm or a supplement, which are numbered on their own
     */
    private record Name(String kind, int section, int number, String letter) {
        static Optional<Name> parse(String text) {
            Matcher found = NAME.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!found.matches()) {
                return Optional.empty();
            }
            int first = Integer.parseInt(String.valueOf(found.group(2)));
            String second = found.group(3);
            return Optional.of(new Name(String.valueOf(found.group(1)), second == null ? 0 : first,
                    second == null ? first : Integer.parseInt(second), String.valueOf(found.group(4))));
        }

        static Name of(Part part) {
            return parse(part.statement()).orElseThrow();
        }

        /** The paper's numbers are unique without the word before them, so a wrong one is forgiven. */
        boolean selects(Name mark) {
            return section == mark.section && number == mark.number && (letter.isEmpty() || letter.equals(mark.letter))
                    && (section > 0 || !kind.isEmpty() && mark.kind.startsWith(kind));
        }

        int rank() {
            return 1000 * (section > 0 ? section : kind.startsWith("s") ? 11 : 10) + number;
        }
    }

    private Parts() {
    }

    /** Every part, in the paper's order. None in a build without contracts. */
    public static List<Part> all() {
        return in(Catalog.markings().stream());
    }

    /** The printed forms of the statements that are false as printed. */
    public static List<Part> printed() {
        return Stream.of(PrintedSectionThree.class, PrintedSectionFour.class).flatMap(type -> of(type).stream())
                .sorted(IN_ORDER).toList();
    }

    /** The parts of a statement, given as in {@code 4.43}, {@code 4.43a}, {@code Lemma 4.43(a)} or {@code Supplement 1}. */
    public static List<Part> named(String text) {
        return Name.parse(text).map(name -> select(name, in(Catalog.markings().stream()
                .filter(marking -> Name.parse(marking.mark()).filter(name::selects).isPresent())))).orElse(List.of());
    }

    /** The same, with the printed form in place of each part that has one. */
    public static List<Part> asPrinted(String text) {
        List<Part> printed = Name.parse(text).map(name -> select(name, printed())).orElse(List.of());
        Stream<Part> unchanged = named(text).stream()
                .filter(part -> printed.stream().noneMatch(other -> other.statement().equals(part.statement())));
        return Stream.concat(printed.stream(), unchanged).sorted(IN_ORDER).toList();
    }

    /** The marks that are closest to a name that has no part. */
    public static List<String> nearest(String text) {
        int rank = Name.parse(text).or(() -> Name.parse(text.replaceAll("\\D*(\\d+)\\D+(\\d+).*", "$1.$2")))
                .map(Name::rank).orElse(0);
        return all().stream().sorted(Comparator.comparingInt(part -> Math.abs(Name.of(part).rank() - rank)))
                .map(Part::statement).distinct().limit(MOST_SUGGESTED).toList();
    }

    private static List<Part> select(Name name, List<Part> parts) {
        return parts.stream().filter(part -> name.selects(Name.of(part))).toList();
    }

    private static List<Part> in(Stream<Catalog.Marking> markings) {
        return markings.map(Catalog.Marking::file).distinct().flatMap(file -> of(load(file)).stream()).sorted(IN_ORDER).toList();
    }

    private static Class<?> load(String file) {
        try {
            return Class.forName(file.replaceAll("^src/main/java/|\\.java$", "").replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the jar lacks the class of " + file, e);
        }
    }

    /** A part for each mark of each method of a woven class. */
    static List<Part> of(Class<?> type) {
        List<Part> parts = new ArrayList<>();
        for (Method probe : type.getDeclaredMethods()) {
            Probed probed = probe.getAnnotation(Probed.class);
            if (probed != null) {
                Method method = probedBy(probe);
                for (Statement mark : method.getAnnotationsByType(Statement.class)) {
                    parts.add(new Part(mark.value(), mark.summary(), method, probe, probed));
                }
                for (Printed printed : method.getAnnotationsByType(Printed.class)) {
                    for (String statement : printed.value()) {
                        parts.add(new Part(statement, printed.summary(), method, probe, probed));
                    }
                }
            }
        }
        return parts.stream().filter(Part::canBeTried).toList();
    }

    private static Method probedBy(Method probe) {
        Class<?>[] types = probe.getParameterTypes();
        try {
            return probe.getDeclaringClass().getDeclaredMethod(probe.getName().replace("$clause", ""),
                    Arrays.asList(types).subList(3, types.length).toArray(new Class<?>[0]));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(probe + " belongs to no method", e);
        }
    }
}
