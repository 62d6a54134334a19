package org.bcoloring.lemma;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Printed;
import org.bcoloring.contract.Probe;
import org.bcoloring.contract.Probed;
import org.bcoloring.lemma.draw.Generators;
import org.bcoloring.lemma.draw.Parameter;
import org.checkerframework.checker.nullness.qual.Nullable;

/** One method's contract as a statement to try: a lemma, a lettered part of one, or one direction of it. */
public final class Part {
    /** A conjunct that only says what a parameter ranges over. */
    private static final Pattern RANGE = Pattern.compile(String.join("|",
            "[\\w.()]*\\b(hasVertex|hasVertices|isColor|isBColoring|sets\\(\\)\\.contains)\\(\\w+\\)",
            "[\\w.()]*\\bisTotal\\(\\)", "isColoringOf\\(\\w+\\(\\), \\w+\\)", "k >= 0",
            "[\\w.()]*\\b(profile|instance|sigma|core)\\(\\) == [\\w.()]+"));

    private final String statement;
    private final String summary;
    private final Method method;
    private final Method probe;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Clause> clauses;
    private final List<Clause> hypotheses;
    private final List<Clause> conclusions;

    Part(String statement, String summary, Method method, Method probe, Probed probed) {
        this.statement = statement;
        this.summary = summary;
        this.method = method;
        this.probe = probe;
        this.clauses = Arrays.stream(probed.clauses()).map(Clause::parse).toList();
        this.hypotheses = clauses.stream().filter(clause -> clause.kind().equals("requires") && !isRange(clause)).toList();
        this.conclusions = clauses.stream().filter(clause -> clause.kind().equals("ensures")).toList();
        if (!Modifier.isStatic(method.getModifiers())) {
            parameters.add(new Parameter("this", method.getDeclaringClass()));
        }
        for (int i = 0; i < probed.parameters().length; i++) {
            parameters.add(new Parameter(probed.parameters()[i], method.getGenericParameterTypes()[i]));
        }
        method.setAccessible(true);
        probe.setAccessible(true);
    }

    /** Its mark, such as {@code Lemma 4.43(a)}. */
    public String statement() {
        return statement;
    }

    /** What it says, in one line. */
    public String summary() {
        return summary;
    }

    /** {@code Class.method}. */
    public String member() {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName();
    }

    /** Whether it is the printed form of a statement that an erratum repairs. */
    public boolean isPrinted() {
        return method.isAnnotationPresent(Printed.class);
    }

    /** The command that tries it. */
    public String command() {
        String number = statement.matches("(Algorithm|Supplement) .*") ? statement.replace(" ", "")
                : statement.substring(statement.indexOf(' ') + 1);
        return "bcolor lemma " + number.replaceAll("[()]", "") + (isPrinted() ? " --as-printed" : "");
    }

    /** The {@code requires} that can be dropped. They are numbered from 1. */
    public List<Clause> hypotheses() {
        return hypotheses;
    }

    /** The other {@code requires}, which only place a parameter. */
    public List<Clause> ranges() {
        return clauses.stream().filter(clause -> clause.kind().equals("requires") && isRange(clause)).toList();
    }

    /** Its {@code ensures}. */
    public List<Clause> conclusions() {
        return conclusions;
    }

    private static boolean isRange(Clause clause) {
        return Arrays.stream(clause.text().split(" && ")).allMatch(conjunct -> RANGE.matcher(conjunct).matches());
    }

    /** Whether it makes something, so that a counterexample refutes the construction and not that anything exists. */
    boolean isConstructive() {
        return method.getReturnType() != void.class;
    }

    /** The section whose graphs suit it. */
    public int section() {
        String home = method.getDeclaringClass().getPackageName();
        return home.contains("feedbackedge") || isPrinted() && !statement.contains(" 3.") ? 4
                : home.contains("cocluster") || isPrinted() ? 3 : 2;
    }

    /** With the receiver first, if there is one. */
    List<Parameter> parameters() {
        return parameters;
    }

    boolean canBeTried() {
        return !conclusions().isEmpty() && parameters.stream().allMatch(Generators::canDraw);
    }

    /** For each parameter, the {@code requires} that can be evaluated once it and those before it are drawn. */
    List<List<Clause>> requiresByLastParameter() {
        return IntStream.range(0, parameters.size()).mapToObj(i -> clauses.stream()
                .filter(clause -> clause.kind().equals("requires") && lastParameter(clause) == i).toList()).toList();
    }

    private int lastParameter(Clause clause) {
        return IntStream.range(0, parameters.size())
                .filter(i -> Pattern.compile("(?<![\\w.])" + parameters.get(i).name() + "(?![\\w(])")
                        .matcher(clause.text()).find())
                .max().orElse(0);
    }

    /** Evaluates one clause. The arguments that it does not mention may be missing from the end. */
    boolean holds(Clause clause, Probe listener, List<Object> arguments, @Nullable Object result) {
        List<@Nullable Object> passed = new ArrayList<>();
        passed.add(listener);
        passed.add(clauses.indexOf(clause));
        passed.add(result);
        return Boolean.TRUE.equals(invoke(probe, passed, arguments));
    }

    /** Calls the method. A {@code void} one gives {@link Contracts#NOTHING}. */
    Object call(List<Object> arguments) {
        Object result = invoke(method, new ArrayList<>(), arguments);
        return result == null ? Contracts.NOTHING : result;
    }

    @SuppressWarnings("nullness:argument") // a static method has no receiver, and a missing argument is not read
    private @Nullable Object invoke(Method target, List<@Nullable Object> passed, List<Object> arguments) {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        for (int i = isStatic ? 0 : 1; i < parameters.size(); i++) {
            passed.add(i < arguments.size() ? arguments.get(i) : parameters.get(i).type() == int.class ? (Object) 0 : null);
        }
        return invoke(target, isStatic ? null : arguments.get(0), passed.toArray());
    }

    /** Calls by reflection, and throws what the method throws. */
    @SuppressWarnings("nullness:argument")
    static @Nullable Object invoke(Method target, @Nullable Object receiver, @Nullable Object... arguments) {
        try {
            return target.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return statement + (isPrinted() ? " as printed" : "") + ", " + member();
    }
}
