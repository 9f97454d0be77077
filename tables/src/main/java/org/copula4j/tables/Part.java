package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.copula4j.api.CopulaException;

/**
 * Walks through one XML part of a workbook. Names are matched without their namespaces, which
 * differ between the strict and the transitional form of ECMA-376.
 */
final class Part implements Closeable {
  private static final int LONGEST_ELEMENT = 4 * TableLimits.MAX_LINE;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long size;
  private long sizeAtMark;

  /** Holds the part to its declared size and checksum, which the JDK's archives do not. */
  private final class Checked extends CheckedInputStream {
    private final String source;
    private final ZipEntry entry;

    Checked(String source, ZipEntry entry, InputStream inflated) {
      super(inflated, new CRC32());
      this.source = source;
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(count, 0);
      if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new IOException(entry.getName() + " differs from what the archive declares");
      }
      if (size - sizeAtMark > LONGEST_ELEMENT) {
        throw new CopulaException(
            source
                + " has a row past the limit of "
                + (LONGEST_ELEMENT >> 20)
                + " MB of XML; save the table alone, as CSV");
      }
      return count;
    }
  }

  /** Stops at the root element. */
  Part(String source, ZipEntry entry, InputStream inflated) throws IOException, XMLStreamException {
    bytes = new BufferedInputStream(new Checked(source, entry, inflated), 1 << 16);
    // Decoded here, because the parser prints to standard error when it meets a bad byte.
    bytes.mark(3);
    byte[] head = bytes.readNBytes(3);
    if (!Encodings.startsWith(head, 0xEF, 0xBB, 0xBF)) {
      bytes.reset();
    }
    boolean wide = Encodings.startsWith(head, 0xFF, 0xFE) || Encodings.startsWith(head, 0xFE, 0xFF);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Without a DTD the only entities are those such as &amp;, which these limits would count.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    xml = factory.createXMLStreamReader(new InputStreamReader(bytes, wide ? UTF_16 : UTF_8));
    nextChild();
  }

  /** Enters the next child; false once the enclosing element has ended. */
  boolean nextChild() throws XMLStreamException {
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  /** Enters the next child of this name, passing over others. The limit on a row starts anew. */
  boolean nextChild(String name) throws XMLStreamException {
    while (nextChild()) {
      sizeAtMark = size;
      if (name().equals(name)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** Goes to the end of the current element. */
  void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
      sizeAtMark = size;
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Reads the text of the current element. A character that XML forbids is written _x000D_. */
  String text() throws XMLStreamException {
    String text = xml.getElementText();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** Reads a string that may come in runs with their own fonts, less its phonetic guides. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      if (!nextChild()) {
        depth--;
      } else if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("rPh")) {
        skipWithinRow();
      } else {
        depth++;
      }
    }
    return text.toString();
  }

  /** As {@link #skip}, but what is passed over counts towards the limit on a row. */
  void skipWithinRow() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /** Reads to the end, where the checksum is. */
  void verify() throws XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      sizeAtMark = size;
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
