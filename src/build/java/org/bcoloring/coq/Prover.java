package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bcoloring.weaver.CoqWriter;

/** The step of {@code mvn verify -Pproofs}: compiles the Coq sources and the translated contracts, and asks what they assume. */
public final class Prover {
    private static final String CLOSED = "Closed under the global context";
    private static final int MINUTES = 30;

    private final Path root;
    private final Path work;

    Prover(Path root) {
        this.root = root;
        this.work = root.resolve("target/coq");
    }

    /** Takes the project's root, and the value of {@code proofs-map.write}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println(new Prover(Path.of(args[0])).run(Boolean.parseBoolean(args[1])));
    }

    /**
     * Checks the proofs and the committed table, after writing the table if that is asked for.
     *
     * @return what was done
     * @throws IllegalStateException with Coq's own words, if anything is wrong
     */
    String run(boolean write) throws IOException, InterruptedException {
        List<String> sources = CoqStatement.sources(root);
        List<CoqStatement> statements = CoqStatement.readAll(root);
        Map<String, Bridge> bridges = Bridge.readAll(root);
        CoqWriter.Output contracts = CoqWriter.translate(root);
        contracts.writeTo(work);
        compile(sources, contracts.files().keySet());
        requireClosed(statements, bridges.values(), contracts.propositions());
        References references = new References();
        for (String source : sources) {
            references.add(CoqStatement.module(source), Files.readAllBytes(root.resolve(source)),
                    Files.readAllLines(work.resolve(local(source).replaceFirst("v$", "glob"))));
        }
        hold(ProofTable.FILE, ProofTable.render(statements, references), write);
        hold(ContractTable.FILE, ContractTable.render(contracts.translations(), bridges), write);
        long proved = contracts.translations().stream().filter(each -> ContractTable.unproved(each, bridges).isEmpty()).count();
        return "Coq compiled " + sources.size() + " files. Print Assumptions, for all "
                + statements.stream().filter(CoqStatement::isProof).count() + " numbered proofs and " + bridges.size()
                + " bridges together: " + CLOSED + ". Contracts proved: " + proved + " of " + contracts.translations().size()
                + ".";
    }

    private void hold(String file, String table, boolean write) throws IOException {
        Path committed = root.resolve(file);
        if (write) {
            Files.writeString(committed, table);
        } else if (!Files.exists(committed) || !Files.readAllLines(committed).equals(table.lines().toList())) {
            throw new IllegalStateException(file + " is stale: it differs from Coq's output; " + ProofTable.REMEDY);
        }
    }

    private static String local(String source) {
        return source.substring(CoqStatement.DIRECTORY.length() + 1);
    }

    /** Compiles a copy, so that nothing is written beside the sources. A file that has not changed is not copied again. */
    private void compile(List<String> sources, Collection<? extends String> translated) throws IOException, InterruptedException {
        List<String> files = new ArrayList<>(List.of("_CoqProject"));
        sources.forEach(source -> files.add(local(source)));
        for (String file : files) {
            Path from = root.resolve(CoqStatement.DIRECTORY).resolve(file);
            Path to = work.resolve(file);
            if (!Files.exists(to) || Files.mismatch(from, to) >= 0) {
                Files.createDirectories(to.resolveSibling(""));
                Files.write(to, Files.readAllBytes(from));
            }
        }
        List<String> command = new ArrayList<>(List.of("coq_makefile", "-o", "Makefile", "-f"));
        command.addAll(files);
        command.addAll(translated);
        execute(command);
        execute(List.of("make", "-j" + Runtime.getRuntime().availableProcessors()));
    }

    /**
     * One query for all, since each query walks the whole library. It also reports disabled kernel checks. A bridge is given
     * the type of its contract here, so that it cannot prove something else under that name.
     */
    private void requireClosed(List<CoqStatement> statements, Collection<Bridge> bridges, Map<String, String> propositions)
            throws IOException, InterruptedException {
        StringBuilder query = new StringBuilder();
        Stream.concat(statements.stream().map(CoqStatement::file), bridges.stream().map(Bridge::file)).distinct()
                .forEach(file -> query.append("Require ").append(CoqStatement.module(file)).append(".\n"));
        query.append("Definition numbered :=\n");
        statements.forEach(statement -> query.append("  let _ := @").append(statement.qualifiedName()).append(" in\n"));
        for (Bridge bridge : bridges) {
            String proposition = propositions.get(bridge.name());
            if (proposition == null) {
                throw new IllegalStateException(bridge.file() + ":" + bridge.line() + ": the Java has no " + bridge.name());
            }
            query.append("  let _ : ").append(proposition).append(" := ").append(bridge.qualifiedName()).append(" in\n");
        }
        Files.writeString(work.resolve("Assumptions.v"), query + "  tt.\nPrint Assumptions numbered.\n");
        String answer = execute(List.of("coqc", "-w", "none", "-R", ".", "BColor", "Assumptions.v")).strip();
        if (!answer.equals(CLOSED)) {
            throw new IllegalStateException("a statement or bridge rests on an axiom or an admitted goal:\n" + answer + "\n");
        }
    }

    private String execute(List<String> command) throws IOException, InterruptedException {
        Path log = work.resolve(command.get(0) + ".log");
        Process process;
        try {
            process = new ProcessBuilder(command).directory(work.toFile()).redirectErrorStream(true)
                    .redirectOutput(log.toFile()).start();
        } catch (IOException e) {
            throw new IllegalStateException("cannot run " + command.get(0) + "; docs/coq.md says what to install", e);
        }
        if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new IllegalStateException(command.get(0) + " did not end in " + MINUTES + " minutes; see " + log);
        }
        String output = Files.readString(log);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(command.get(0) + " failed:\n" + output.replaceAll("(?m)^COQ(C|DEP) .*\n", "")
                    .replace("File \"./", "File \"" + CoqStatement.DIRECTORY + "/"));
        }
        return output;
    }
}
