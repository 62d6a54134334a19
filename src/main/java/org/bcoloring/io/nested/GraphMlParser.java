package org.bcoloring.io.nested;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * GraphML, on the JDK's streaming XML parser with DTDs and external entities off. Nested graphs are flattened. Not
 * JGraphT's importer, which drops hyperedges in silence and merges the graphs of a file into one.
 */
public final class GraphMlParser implements Parser {
    private final Text text;
    private final XMLStreamReader xml;
    /** The line of the text that is line 1 to the XML parser. */
    private final long firstLine;
    /** The lower-case names of the data keys, by id. */
    private final Map<String, String> keys = new HashMap<>();
    /** For each declared prefix, whether it is of another vocabulary. */
    private final Map<String, Boolean> foreign = new HashMap<>();
    /** How many elements are open. */
    private int depth;

    public GraphMlParser(Text text) throws IOException {
        this.text = text;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK's own limits differ between releases, and count each &amp; of a large file. Ours apply instead.
        for (String limit : new String[] {"maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit"}) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        text.skipComments("`");
        firstLine = text.line();
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(text, firstLine, e);
        }
    }

    private static IOException malformed(Text text, long firstLine, XMLStreamException e) {
        if (e.getNestedException() instanceof InputException cause) {
            return cause;
        }
        long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        return text.error(firstLine + line - 1,
                "malformed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }

    public static boolean recognizes(Preview preview) throws IOException {
        return preview.starts("<(\\?xml|!--|!DOCTYPE|graphml)");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        while (nextElement(0)) {
            if (depth == 1 && !tag().equals("graphml")) {
                throw text.error(line(), "this is XML but not GraphML: its root element is " + Text.quote(tag()));
            }
            if (tag().equals("key")) {
                keys.put(optional("id"), optional("attr.name").toLowerCase(Locale.ROOT));
            } else if (tag().equals("graph")) {
                GraphDraft draft = new GraphDraft(text);
                readGraph(draft);
                return Optional.of(draft.finish());
            }
        }
        return Optional.empty();
    }

    private void readGraph(GraphDraft draft) throws IOException {
        if (optional("edgedefault").equals("directed")) {
            draft.markDirected();
        }
        for (int own = depth; nextElement(own);) {
            switch (tag()) {
                case "node" -> readNode(draft, draft.declare(required("id"), line()));
                case "edge" -> {
                    draft.edge(draft.vertex(required("source")), draft.vertex(required("target")));
                    if (optional("directed").equals("true")) {
                        draft.markDirected();
                    }
                }
                case "graph" -> readGraph(draft);
                case "hyperedge" -> throw text.error(line(), "a hyperedge has no place in a graph to be colored");
                case "locator" -> throw text.error(line(), "a locator refers to another file, which is not read");
                default -> content();
            }
        }
    }

    /** The label is the data called "label", or else the data called "name" or the text that yEd shows. */
    private void readNode(GraphDraft draft, int v) throws IOException {
        String label = "";
        for (int own = depth; nextElement(own);) {
            if (tag().equals("graph")) {
                readGraph(draft);
                continue;
            }
            String key = keys.getOrDefault(optional("key"), "");
            ElementText content = content();
            if (key.equals("label") && !content.own().isBlank()) {
                label = content.own();
            } else if (label.isBlank()) {
                label = key.equals("name") ? content.own() : content.nodeLabel();
            }
        }
        draft.label(v, label);
    }

    /** The text directly inside an element, and that of the first yEd label below it. */
    private record ElementText(String own, String nodeLabel) {
    }

    /** Consumes the element that has just started. */
    private ElementText content() throws IOException {
        StringBuilder own = new StringBuilder();
        String nodeLabel = "";
        for (int level = depth; depth >= level;) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                boolean isLabel = tag().equals("NodeLabel") || tag().endsWith(":NodeLabel");
                ElementText inner = content();
                nodeLabel = !nodeLabel.isBlank() ? nodeLabel : isLabel ? inner.own() : inner.nodeLabel();
            } else if (event == XMLStreamConstants.CHARACTERS && own.length() < Limits.LINE) {
                own.append(xml.getText());
            }
        }
        return new ElementText(own.toString(), nodeLabel);
    }

    /** Moves to the next start tag, unless the element at the given depth, or the document, ends first. */
    private boolean nextElement(int within) throws IOException {
        while (depth >= within && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int advance() throws IOException {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw malformed(text, firstLine, e);
        } catch (MissingResourceException e) {
            // The JDK fails to word its own complaint about a control character in a DTD.
            throw text.error(line(), "malformed XML");
        }
        text.delivered();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        text.checkNesting(depth);
        if (event == XMLStreamConstants.START_ELEMENT) {
            readPrefixes();
        }
        return event;
    }

    /** Records which prefixes the element that has just started binds to another vocabulary than GraphML. */
    private void readPrefixes() {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if ("xmlns".equals(xml.getAttributePrefix(i))) {
                foreign.put(xml.getAttributeLocalName(i), !xml.getAttributeValue(i).contains("graphdrawing.org"));
            }
        }
    }

    /** The name of the current element, which keeps its prefix if it is of another vocabulary. */
    private String tag() {
        String name = xml.getLocalName();
        int colon = name.indexOf(':');
        return colon < 0 || depth > 1 && foreign.getOrDefault(name.substring(0, colon), false) ? name
                : name.substring(colon + 1);
    }

    private long line() {
        return firstLine + xml.getLocation().getLineNumber() - 1;
    }

    private @Nullable String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            if (name.equals(xml.getAttributeLocalName(i)) && (prefix == null || prefix.isEmpty())) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    private String optional(String name) {
        String value = attribute(name);
        return value == null ? "" : value;
    }

    private String required(String name) throws InputException {
        String value = attribute(name);
        if (value == null) {
            throw text.error(line(), "this " + tag() + " has no " + name);
        }
        return value;
    }
}
