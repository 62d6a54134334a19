package org.bcoloring.audit.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.report.Findings;

/**
 * An audit as one HTML file that needs nothing else. All that varies is one block of JSON, which the script only ever
 * puts into text nodes. The page's policy lets that one script run and nothing load.
 */
public final class AuditPage {
    private static final JsonFactory FACTORY = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private AuditPage() {
    }

    /** Writes a page that stands alone, with the name of the graph's file as its title. */
    public static void write(Findings findings, String title, Writer out) throws IOException {
        write(findings, title, Optional.empty(), out);
    }

    /** Writes a page that links to the book, if it is given the way to that folder, such as "../". */
    public static void write(Findings findings, String title, Optional<String> book, Writer out) throws IOException {
        StringWriter data = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(data)) {
            new PageData(findings, json).write(title, book);
        }
        // A browser reads any line break as a line feed, before it takes the hash.
        String script = Stream.of("data", "layout", "drawing", "tables", "words", "statements", "view", "inspector", "page")
                .map(name -> resource(name + ".js")).collect(Collectors.joining()).replace("\r\n", "\n");
        // The data goes in last, so that nothing in it is taken for a slot. Without a "<" it cannot end its element.
        out.write(resource("page.html").replace("{{hash}}", hash(script))
                .replace("{{style}}", resource("page.css")).replace("{{script}}", script)
                .replace("{{data}}", data.toString().replace("<", "\\u003c")));
    }

    private static String resource(String name) {
        return Catalog.resource("page/" + name);
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
