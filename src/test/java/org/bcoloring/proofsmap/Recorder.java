package org.bcoloring.proofsmap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Records which test evaluated which clause with its hypothesis true. JUnit finds it as a service. It writes to
 * the file that the property {@code bcolor.evidence} names, and does nothing without one.
 */
public final class Recorder implements TestExecutionListener, ContractListener {
    private final String file;
    private final Map<String, Set<Clause>> byTest = new ConcurrentHashMap<>();
    private volatile Set<Clause> current = ConcurrentHashMap.newKeySet();

    public Recorder() {
        this(System.getProperty("bcolor.evidence", ""));
    }

    Recorder(String file) {
        this.file = file;
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        if (!file.isEmpty()) {
            Contracts.listenEverywhere(this);
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof MethodSource source) {
            current = byTest.computeIfAbsent(source.getClassName().split("\\$")[0] + "#" + source.getMethodName(),
                    name -> ConcurrentHashMap.newKeySet());
        }
    }

    /** What a class evaluates between its tests belongs to none of them. */
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        current = ConcurrentHashMap.newKeySet();
    }

    @Override
    public void held(Clause clause) {
        current.add(clause);
    }

    /** Writes a row for each test and clause: {@code Class#method}, a tab, and the row of {@code clauses.tsv}. */
    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        if (file.isEmpty()) {
            return;
        }
        Set<String> rows = new TreeSet<>();
        byTest.forEach((test, clauses) -> clauses.forEach(clause -> rows.add(String.join("\t", test,
                String.join(";", clause.statements()), clause.member(), clause.kind(), clause.file(),
                Integer.toString(clause.line()), clause.text()))));
        try {
            Files.write(Path.of(file), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
