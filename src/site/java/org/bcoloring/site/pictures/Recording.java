package org.bcoloring.site.pictures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.page.AuditPage;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.contract.Budget;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;

/** An audit whose page is in the book, and the frames that pictures are taken from. */
record Recording(String name, List<Frame> frames) {
    /** Runs the audit, which has to come to an answer, and writes its page. */
    static Recording of(String name, NamedGraph named, Audit.Options options, Path site) {
        Audit audit = Audit.of(named.graph(), options, Budget.UNLIMITED);
        Findings findings = new Findings(audit, named, "mvn site");
        if (audit.isCutShort()) {
            throw new IllegalStateException("the audit of " + name + " failed:\n" + String.join("\n", findings.lines(false)));
        }
        try (Writer out = Files.newBufferedWriter(Files.createDirectories(site.resolve("audit")).resolve(name + ".html"))) {
            AuditPage.write(findings, name, Optional.of("../"), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Recording(name, findings.frames());
    }

    /** The index of the first frame of some kind, from one on. */
    int find(int from, Predicate<Frame> wanted) {
        return IntStream.range(from, frames.size()).filter(i -> wanted.test(frames.get(i))).findFirst()
                .orElseThrow(() -> new IllegalStateException("the audit of " + name + " lacks a step that a picture shows"));
    }

    Frame first(Predicate<Frame> wanted) {
        return frames.get(find(0, wanted));
    }

    /** The first frame of a stage. */
    Frame first(String stage) {
        return first(frame -> frame.stage().equals(stage));
    }

    String link(Frame frame) {
        return "audit/" + name + ".html#" + frame.address();
    }

    /** As in "color 5": what a former pivot may take. */
    static String colorsLeftFor(int u, Realization rho) {
        IntSet left = IntSet.range(1, rho.instance().k()).minus(rho.chiRho().colorsOn(Feasibility.largestSet(rho, u)));
        return (left.size() == 1 ? "color " : "colors ") + Words.runs(left);
    }
}
