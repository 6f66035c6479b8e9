package io.mmsgateway.profile.iec61850.scl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Streams an SCL file, and keeps only the elements that are asked for. Namespaces are ignored, but
 * for an element's prefix being that of the root. Nothing outside the file is ever opened.
 */
final class SclReader extends DefaultHandler2 {
  private static final int MAX_TEXT = 4096;
  private static final int MAX_DEPTH = 200;

  /** For each element, the children that say where a device is and what it reports. */
  private static final Map<String, Set<String>> OUTLINE =
      children(
          "SCL Communication IED",
          "Communication SubNetwork",
          "SubNetwork ConnectedAP",
          "ConnectedAP Address",
          "Address P",
          "IED AccessPoint",
          "AccessPoint Server ServerAt",
          "Server LDevice",
          "LDevice LN0 LN",
          "LN0 ReportControl DataSet",
          "LN ReportControl DataSet",
          "ReportControl RptEnabled",
          "RptEnabled ClientLN");

  private static final Set<String> OUTLINE_ATTRIBUTES =
      Set.of(
          "name",
          "type",
          "iedName",
          "apName",
          "inst",
          "ldName",
          "prefix",
          "lnClass",
          "datSet",
          "buffered",
          "indexed",
          "max");

  /** What simulating takes besides. */
  private static final Map<String, Set<String>> DETAIL =
      children(
          "SCL DataTypeTemplates",
          "LN0 DOI LogControl Log",
          "LN DOI LogControl Log",
          "DataSet FCDA",
          "ReportControl TrgOps OptFields",
          "LogControl TrgOps",
          "DOI SDI DAI",
          "SDI SDI DAI",
          "DAI Val",
          "DataTypeTemplates LNodeType DOType DAType EnumType",
          "LNodeType DO",
          "DOType DA SDO",
          "DAType BDA",
          "EnumType EnumVal",
          "DA Val",
          "BDA Val");

  private static final Set<String> WITH_TEXT = Set.of("P", "Val", "EnumVal");

  private record Open(
      String tag, int line, Map<String, String> attributes, List<Element> children) {}

  /** The IEDs to keep in detail; none keeps the outline of all. */
  private final Set<String> detailed;

  private final Deque<Open> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;
  private @Nullable Element root;
  private String prefix = "";
  private int skipping;

  private SclReader(Set<String> detailed) {
    this.detailed = detailed;
  }

  /** Throws {@link SclException}. */
  static Element read(InputStream octets, String source, Set<String> detailed) throws IOException {
    SclReader reader = new SclReader(detailed);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", reader);
      parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH));
      // Vendors embed whole projects in private sections.
      parser.setProperty("jdk.xml.cdataChunkSize", "8192");
      parser.parse(new InputSource(SclText.open(octets)), reader);
      return requireNonNull(reader.root);
    } catch (SAXParseException e) {
      throw new SclException(
          source + ":" + Math.max(1, e.getLineNumber()) + ": not valid SCL: " + e.getMessage());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's parser has these settings", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator place) {
    locator = place;
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    throw new SAXParseException(
        "it declares the entity " + name + ", and entities are not resolved", locator);
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId)
      throws SAXException {
    internalEntityDecl(name, "");
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given)
      throws SAXException {
    if (skipping > 0) {
      skipping++;
      return;
    }
    String tag = name.substring(name.indexOf(':') + 1);
    if (open.isEmpty()) {
      prefix = name.substring(0, name.length() - tag.length());
      if (!tag.equals("SCL")) {
        throw new SAXParseException("its root element is " + name, locator);
      }
    } else if (!name.equals(prefix + tag) || !isWanted(open.getLast().tag(), tag, given)) {
      skipping = 1;
      return;
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      if (!detailed.isEmpty() || OUTLINE_ATTRIBUTES.contains(given.getQName(i))) {
        attributes.put(given.getQName(i), given.getValue(i).strip());
      }
    }
    open.add(
        new Open(
            tag.intern(),
            locator == null ? 0 : locator.getLineNumber(),
            Map.copyOf(attributes),
            new ArrayList<>()));
    text.setLength(0);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (skipping == 0 && WITH_TEXT.contains(open.getLast().tag())) {
      text.append(characters, start, Math.min(length, MAX_TEXT - text.length()));
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    if (skipping > 0) {
      skipping--;
      return;
    }
    Open done = open.removeLast();
    Element element =
        new Element(
            done.tag(),
            done.line(),
            done.attributes(),
            List.copyOf(done.children()),
            WITH_TEXT.contains(done.tag()) ? text.toString().strip() : "");
    if (open.isEmpty()) {
      root = element;
    } else if (!detailed.isEmpty() || !done.tag().startsWith("LN") || !done.children().isEmpty()) {
      open.getLast().children().add(element);
    }
  }

  private boolean isWanted(String parent, String tag, Attributes attributes) {
    if (tag.equals("IED")
        && !detailed.isEmpty()
        && !detailed.contains(requireNonNullElse(attributes.getValue("name"), "").strip())) {
      return false;
    }
    return OUTLINE.getOrDefault(parent, Set.of()).contains(tag)
        || (!detailed.isEmpty() && DETAIL.getOrDefault(parent, Set.of()).contains(tag));
  }

  private static Map<String, Set<String>> children(String... lines) {
    return Arrays.stream(lines)
        .map(line -> List.of(line.split(" ", -1)))
        .collect(
            Collectors.toMap(
                words -> words.get(0), words -> Set.copyOf(words.subList(1, words.size()))));
  }
}
