package org.trackledger.api.railml;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Scalars;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;

/** An XML element in a railML namespace, or in its root's. National extensions are in others, and are left out. */
final class Element {
    private static final int DEEPEST = 64;
    private static final long MOST = Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 1000);
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']((?i:ISO-8859-|windows-)\\d+)");

    private static final Pattern METRES = Pattern.compile("[+-]?(\\d{1,8}(\\.\\d*)?|\\.\\d+)");

    final String name;
    final int line;

    private final Map<String, String> attributes = new HashMap<>();
    private final List<Element> children = new ArrayList<>();

    private final Set<String> attributesRead = new HashSet<>();
    private final List<String> extensions = new ArrayList<>();
    private boolean used;

    private Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Returns the document, whose one child is the root. */
    static Element parse(byte[] bytes) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        String text = declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? new String(bytes, Charset.forName(declared.group(1)))
                : Documents.text(bytes);
        // Real files have white space before the declaration, which XML forbids.
        String xml = text.stripLeading();
        int skipped = (int) text.chars()
                .limit(text.length() - xml.length())
                .filter(character -> character == '\n')
                .count();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(factory.createXMLStreamReader(new StringReader(xml)), skipped);
        } catch (XMLStreamException e) {
            throw new BadInput(
                    "line "
                            + (skipped
                                    + (e.getLocation() == null
                                            ? 1
                                            : e.getLocation().getLineNumber())),
                    "is not well-formed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static Element read(XMLStreamReader reader, int skipped) throws XMLStreamException {
        Element document = new Element("", 0);
        Deque<Element> open = new ArrayDeque<>(List.of(document));
        String rootSpace = "";
        for (long count = 0; reader.hasNext(); ) {
            int event = reader.next();
            int line = skipped + reader.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw new BadInput("line " + line, "has a DOCTYPE, which railML does not use and which is never read");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > DEEPEST || ++count > MOST) {
                    throw new BadInput(
                            "line " + line, "is past the limit of " + DEEPEST + " levels and " + MOST + " elements");
                }
                Element element = new Element(reader.getLocalName(), line);
                for (int index = 0; index < reader.getAttributeCount(); index++) {
                    if (Objects.toString(reader.getAttributeNamespace(index), "")
                                    .isEmpty()
                            && !reader.getAttributeValue(index).isBlank()) {
                        element.attributes.put(
                                reader.getAttributeLocalName(index),
                                reader.getAttributeValue(index).strip());
                    }
                }
                String space = Objects.toString(reader.getNamespaceURI(), "");
                rootSpace = open.size() == 1 ? space : rootSpace;
                if (space.equals(rootSpace)
                        || space.isEmpty()
                        || space.matches("https?://www\\.railml\\.org/schemas/[\\d.]+/?")) {
                    open.element().children.add(element);
                } else {
                    open.element().extensions.add(reader.getPrefix() + ":" + element.name);
                }
                open.push(element);
            }
        }
        return document;
    }

    Optional<String> get(String attribute) {
        used = true;
        attributesRead.add(attribute);
        return Optional.ofNullable(attributes.get(attribute));
    }

    /** Looks without using. */
    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Whether it gives a boolean any value but this one. What is misspelt is not taken on trust. */
    boolean saysOtherThan(String attribute, boolean usual) {
        return has(attribute) && !(usual ? is(attribute, "true", "1") : is(attribute, "false", "0"));
    }

    boolean is(String attribute, String... values) {
        return get(attribute).filter(List.of(values)::contains).isPresent();
    }

    String id() {
        return get("id").orElse("");
    }

    /** At any depth. */
    Stream<Element> all(String wanted) {
        return children.stream().flatMap(child -> {
            child.used |= child.name.equals(wanted);
            return child.name.equals(wanted) ? Stream.of(child) : child.all(wanted);
        });
    }

    Stream<Element> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    Stream<Element> children() {
        return children.stream();
    }

    Stream<Element> descendants() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    /** What is below it and was never asked for: whole elements by name, and attributes as {@code signal/@sight}. */
    List<String> unused() {
        Set<String> read = descendants()
                .filter(any -> any.used)
                .flatMap(any -> Stream.concat(
                        Stream.of(any.name), any.attributesRead.stream().map(key -> any.name + "/@" + key)))
                .collect(Collectors.toSet());
        return unread().filter(name -> !read.contains(name)).distinct().sorted().toList();
    }

    private Stream<String> unread() {
        return Stream.concat(extensions.stream(), children.stream().flatMap(child -> {
            if (!child.used && child.has("id") && child.descendants().noneMatch(inner -> inner.used)) {
                return Stream.of(child.name);
            }
            return Stream.concat(
                    child.attributes.keySet().stream()
                            .filter(key -> !key.equals("id"))
                            .map(key -> child.used ? child.name + "/@" + key : child.name),
                    child.unread());
        }));
    }

    /** The metres of a pos or absPos that serves only as evidence of kilometrage, which is no use of the element itself. */
    Optional<Integer> evidence(String attribute, Faults faults) {
        boolean before = used;
        Optional<Integer> metres = metres(attribute, faults);
        used = before;
        return metres;
    }

    /** How a fault names it. */
    String place() {
        return ("line " + line + ", " + name + " " + attributes.getOrDefault("id", "")).strip();
    }

    Faults in(Faults faults) {
        return faults.at(place());
    }

    /** A length or position, to the metre. One that is not a number is a fault, and reads as absent. */
    Optional<Integer> metres(String attribute, Faults faults) {
        Optional<String> number =
                get(attribute).filter(text -> METRES.matcher(text).matches());
        if (number.isEmpty() && has(attribute)) {
            in(faults)
                    .add("its " + attribute + " "
                            + Scalars.quoted(get(attribute).orElseThrow()) + " is not a number of metres");
        }
        return number.map(text -> (int) Math.round(Double.parseDouble(text)));
    }
}
