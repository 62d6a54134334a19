package org.bcoloring.audit.page;

import static org.bcoloring.audit.Words.count;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.narration.Cases;
import org.bcoloring.audit.narration.TableTree;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Fold;
import org.bcoloring.audit.story.Invariants;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.contract.Clause;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.write.ColoredGraphWriter;

/** The JSON that the page's script reads. It is private to the two of them. */
final class PageData {
    /** Beyond these, a drawing is slow to lay out and shows nothing. */
    private static final int MOST_DRAWN = 800;
    private static final int MOST_EDGES = 4000;
    private static final int MOST_NODES = 4000;
    /** Every vertex is in some bag. In a larger graph than this, that alone does not keep it from being folded. */
    private static final int DRAWN_FOR_BAGS = 150;

    private final Findings findings;
    private final Audit audit;
    private final Graph g;
    private final JsonGenerator json;

    PageData(Findings findings, JsonGenerator json) {
        this.findings = findings;
        this.audit = findings.audit();
        this.g = findings.audit().graph();
        this.json = json;
    }

    void write(String title, Optional<String> book) throws IOException {
        List<Step> steps = new ArrayList<>(audit.story().steps());
        steps.add(audit.ending());
        json.writeStartObject();
        json.writeStringField("title", title);
        json.writeStringField("book", book.orElse(""));
        json.writeStringField("subtitle", count(g.vertexCount(), "vertex") + ", " + count(g.edgeCount(), "edge") + ", k = "
                + audit.k() + ", seed " + audit.options().seed());
        strings("names", IntStream.range(0, g.vertexCount()).mapToObj(findings.named()::describe).toList());
        numbers("degrees", IntStream.range(0, g.vertexCount()).map(g::degree).toArray());
        strings("fills", IntStream.rangeClosed(0, steps.stream().flatMapToInt(step -> IntStream.of(step.colored().toArray()).map(step::colorOf))
                .max().orElse(0)).mapToObj(ColoredGraphWriter::fill).toList());
        if (audit.coCluster().isPresent()) {
            coCluster(audit.coCluster().get());
        } else {
            skeleton(steps);
        }
        Optional<TableTree> tree = audit.tableTree();
        if (tree.isPresent() && tree.get().sizes().length <= MOST_NODES) {
            tree(tree.get());
        }
        json.writeArrayFieldStart("steps");
        for (Fold fold : Fold.of(steps)) {
            step(fold.head(), fold.parts().size());
            for (Step part : fold.parts()) {
                step(part, 0);
            }
        }
        json.writeEndArray();
        json.writeObjectFieldStart("members");
        for (String member : steps.stream().flatMap(step -> step.members().stream()).distinct().toList()) {
            member(member);
        }
        json.writeEndObject();
        outcome();
        json.writeEndObject();
    }

    private void skeleton(List<Step> steps) throws IOException {
        BitSet marked = new BitSet();
        for (Step step : steps) {
            step.roles().forEach((role, set) -> {
                if (role != Role.BAG || g.vertexCount() <= DRAWN_FOR_BAGS) {
                    set.forEach(marked::set);
                }
            });
            step.letters().keySet().forEach(marked::set);
        }
        Skeleton skeleton = Skeleton.of(g, marked);
        List<Skeleton.Edge> edges = skeleton.edges(MOST_EDGES);
        if (skeleton.drawn().length > MOST_DRAWN || edges.size() > MOST_EDGES) {
            return;
        }
        json.writeObjectFieldStart("skeleton");
        numbers("hosts", skeleton.hosts());
        json.writeArrayFieldStart("edges");
        for (Skeleton.Edge edge : edges) {
            json.writeArray(new int[] {edge.u(), edge.v(), edge.direct() ? 1 : 0}, 0, 3);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The edges follow from the types, so the size of this is linear in the number of vertices. */
    private void coCluster(CoClusterInstance instance) throws IOException {
        json.writeObjectFieldStart("coCluster");
        numbers("modulator", instance.S().toArray());
        numbers("vertexTypes", IntStream.range(0, g.vertexCount()).map(instance::vertexType).toArray());
        numbers("setOf", IntStream.range(0, g.vertexCount()).map(instance::setOf).toArray());
        json.writeArrayFieldStart("setsByType");
        for (SetType type : instance.occurringTypes()) {
            int[] sets = instance.setsOfType(type).toArray();
            json.writeArray(sets, 0, sets.length);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void tree(TableTree tree) throws IOException {
        json.writeObjectFieldStart("tree");
        numbers("parents", tree.parents());
        numbers("sizes", tree.sizes());
        numbers("path", tree.path().toArray());
        json.writeEndObject();
    }

    /** The parts of a folded step are the steps that follow it. */
    private void step(Step step, int parts) throws IOException {
        json.writeStartObject();
        json.writeNumberField("parts", parts);
        json.writeNumberField("node", step.node().orElse(-1));
        json.writeStringField("stage", step.stage());
        json.writeStringField("title", step.title());
        strings("members", step.members());
        strings("cases", step.cases().stream().map(Cases::describe).toList());
        strings("sentences", step.sentences());
        strings("violation", step.violation().map(findings::details).orElse(List.of()));
        json.writeArrayFieldStart("rows");
        for (List<String> row : step.rows()) {
            json.writeArray(row.toArray(new String[0]), 0, row.size());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("roles");
        for (Map.Entry<Role, IntSet> role : step.roles().entrySet()) {
            numbers(role.getKey().name().toLowerCase(Locale.ROOT), role.getValue().toArray());
        }
        json.writeEndObject();
        words("letters", step.letters());
        words("setNotes", step.setNotes());
        json.writeArrayFieldStart("moves");
        for (Step.Move move : step.moves()) {
            json.writeArray(new int[] {move.color(), move.from(), move.to()}, 0, 3);
        }
        json.writeEndArray();
        numbers("colored", step.colored().toArray());
        numbers("colors", IntStream.of(step.colored().toArray()).map(step::colorOf).toArray());
        json.writeBooleanField("keepsColors", step.keepsColors());
        json.writeArrayFieldStart("invariants");
        for (Invariants.Condition condition : audit.invariants(step).map(Invariants::conditions).orElse(List.of())) {
            json.writeStartObject();
            json.writeBooleanField("holds", condition.holds());
            json.writeStringField("words", condition.words());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void member(String member) throws IOException {
        List<Catalog.Marking> entries = Catalog.entries(member);
        json.writeObjectFieldStart(member);
        strings("marks", entries.stream().map(Catalog.Marking::mark).toList());
        strings("summaries", entries.stream().map(Catalog.Marking::summary).toList());
        json.writeArrayFieldStart("clauses");
        for (Clause clause : Catalog.clauses(member)) {
            json.writeStartObject();
            json.writeStringField("kind", clause.kind());
            json.writeStringField("text", clause.text());
            json.writeStringField("source", clause.file() + ":" + clause.line());
            json.writeNumberField("held", audit.story().timesHeld(clause));
            json.writeNumberField("violated", audit.violations().times(clause));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void outcome() throws IOException {
        json.writeStringField("outcome", findings.outcome());
        json.writeBooleanField("gaveWay", audit.hasViolations());
        strings("violation", audit.violations().fatal().map(findings::details).orElse(List.of()));
        strings("advice", audit.violations().fatal().isPresent() ? findings.advice() : List.of());
        json.writeArrayFieldStart("checks");
        for (Map.Entry<String, Long> check : audit.story().evaluations().entrySet()) {
            json.writeArray(new String[] {check.getKey(), Catalog.summary(check.getKey()), check.getValue().toString()}, 0, 3);
        }
        json.writeEndArray();
    }

    private void strings(String key, List<String> strings) throws IOException {
        json.writeFieldName(key);
        json.writeArray(strings.toArray(new String[0]), 0, strings.size());
    }

    private void numbers(String key, int[] numbers) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers, 0, numbers.length);
    }

    private void words(String key, Map<Integer, String> words) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<Integer, String> entry : words.entrySet()) {
            json.writeStringField(entry.getKey().toString(), entry.getValue());
        }
        json.writeEndObject();
    }
}
