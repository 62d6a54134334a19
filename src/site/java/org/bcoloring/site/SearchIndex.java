package org.bcoloring.site;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;

/** What the search finds, and what a link shows of its target. It is a script, since a page on disk may not fetch data. */
final class SearchIndex {
    /** Among equally good matches, the earlier kind comes first. */
    enum Rank { STATEMENT, TERM, PAGE, IDENTIFIER }

    private final List<String> rows = new ArrayList<>();

    /** Adds a place. The preview is shown and searched, and the rest is only searched; both are HTML. */
    void add(Rank rank, String name, String subtitle, String href, String preview, String rest) {
        List<String> cells = List.of(name, subtitle, href, preview.replaceAll("</?a\\b[^>]*>", "").replaceAll("\\s+", " "),
                Jsoup.parseBodyFragment(rest).text());
        rows.add("[" + rank.ordinal() + "," + Html.each(cells, ",",
                cell -> '"' + new String(JsonStringEncoder.getInstance().quoteAsString(cell)) + '"') + "]");
    }

    String script() {
        return "const PLACES = [\n" + String.join(",\n", rows) + "];\n";
    }
}
