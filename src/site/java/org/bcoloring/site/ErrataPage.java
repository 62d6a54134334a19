package org.bcoloring.site;

import java.util.List;
import org.bcoloring.errata.Erratum;
import org.jsoup.nodes.Element;

/** Gives each false statement its counterexample, and each part of the page the kinds with which it is listed. */
final class ErrataPage {
    private ErrataPage() {
    }

    static void arrange(Element page, List<Erratum> errata, TrialViews trials) {
        for (Erratum erratum : errata) {
            page.select("tr").stream().filter(row -> row.select("a").attr("href").endsWith("#" + erratum.anchor()))
                    .forEach(row -> row.attr("data-kind", erratum.kind()));
            page.select("h3").stream().filter(heading -> heading.id().equals(erratum.anchor()))
                    .forEach(heading -> wrap(heading, "h2, h3").attr("data-kind", erratum.kind())
                            .append(trials.counterexample(erratum)));
        }
        for (Element heading : page.select("h2")) {
            Element section = wrap(heading, "h2");
            section.attr("data-kind", String.join(",", section.select("[data-kind]").eachAttr("data-kind")));
        }
        page.expectFirst(".table").before(Html.kinds(errata.stream().map(Erratum::kind).toList()));
    }

    /** Puts a heading and what follows it into one element. */
    private static Element wrap(Element heading, String until) {
        List<Element> parts = heading.nextElementSiblings().stream().takeWhile(next -> !next.is(until)).toList();
        Element wrapper = new Element("div").addClass("entries");
        heading.before(wrapper);
        return wrapper.appendChild(heading).appendChildren(parts);
    }
}
