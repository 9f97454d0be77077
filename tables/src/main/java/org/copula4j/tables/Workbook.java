package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.copula4j.api.CopulaException;

/** What the sheets of an .xlsx file (ECMA-376) share. Its relationships say where its parts are. */
final class Workbook implements Closeable {
  /** A sheet streams, and spends some 40 bytes of XML on a number of 8. */
  private static final int SHEET_FACTOR = 8;

  /** Other parts are held in memory, at several times their size. */
  private static final int HELD_DIVISOR = 2;

  /** A tab. One that shows only a chart has no cells. */
  record Sheet(String name, String path, boolean visible, boolean hasCells) {}

  private record Relationship(String type, String path) {}

  private final String source;
  private final TableLimits budget;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private boolean from1904;

  private Workbook(String source, ZipFile zip, TableLimits budget) {
    this.source = source;
    this.zip = zip;
    this.budget = budget;
  }

  static Workbook open(String source, File file, TableLimits budget)
      throws IOException, XMLStreamException {
    Workbook workbook = new Workbook(source, new ZipFile(file, ISO_8859_1), budget);
    try {
      workbook.load();
      return workbook;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  private void load() throws IOException, XMLStreamException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      entries.put(resolve("", entry.getName()), entry);
    }
    String main = "xl/workbook.xml";
    for (Relationship relationship : relationshipsOf("").values()) {
      main = relationship.type.equals("officeDocument") ? relationship.path : main;
    }
    if (main.endsWith(".bin")) {
      throw new CopulaException(source + " is a binary .xlsb workbook; save it as .xlsx or CSV");
    }
    Map<String, Relationship> relationships = relationshipsOf(main);
    readSheets(main, relationships);
    for (Relationship relationship : relationships.values()) {
      // A cell that needs an absent string is refused; without styles, none is a date.
      if (relationship.type.equals("sharedStrings") && entries.containsKey(relationship.path)) {
        readStrings(relationship.path);
      } else if (relationship.type.equals("styles") && entries.containsKey(relationship.path)) {
        readStyles(relationship.path);
      }
    }
  }

  private Map<String, Relationship> relationshipsOf(String owner)
      throws IOException, XMLStreamException {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    String path = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
    Map<String, Relationship> found = new HashMap<>();
    if (!entries.containsKey(path)) {
      return found;
    }
    try (Part part = held(path)) {
      while (part.nextChild("Relationship")) {
        String type = part.attribute("Type");
        if (!part.attribute("TargetMode").equals("External")) {
          found.put(
              part.attribute("Id"),
              new Relationship(
                  type.substring(type.lastIndexOf('/') + 1),
                  resolve(folder, part.attribute("Target"))));
        }
        part.skip();
      }
      part.verify();
    }
    return found;
  }

  /** The names of parts are URI paths, in which case does not count. */
  private static String resolve(String folder, String target) {
    String escaped = target.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String path = URLDecoder.decode(escaped, UTF_8).replace('\\', '/');
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments).toLowerCase(Locale.ROOT);
  }

  private void readSheets(String path, Map<String, Relationship> relationships)
      throws IOException, XMLStreamException {
    try (Part part = held(path)) {
      while (part.nextChild()) {
        if (part.name().equals("workbookPr")) {
          from1904 = List.of("1", "true").contains(part.attribute("date1904"));
        }
        if (!part.name().equals("sheets")) {
          part.skip();
          continue;
        }
        while (part.nextChild("sheet")) {
          // A module of macros is listed without a part.
          Relationship target =
              relationships.getOrDefault(part.attribute("id"), new Relationship("", ""));
          boolean visible = List.of("", "visible").contains(part.attribute("state"));
          sheets.add(
              new Sheet(
                  part.attribute("name"), target.path, visible, target.type.equals("worksheet")));
          part.skip();
        }
      }
      part.verify();
    }
    if (sheets.isEmpty()) {
      throw new IOException("there are no sheets");
    }
  }

  private void readStrings(String path) throws IOException, XMLStreamException {
    try (Part part = held(path)) {
      while (part.nextChild("si")) {
        strings.add(part.richText());
      }
      part.verify();
    }
  }

  private void readStyles(String path) throws IOException, XMLStreamException {
    Map<Integer, Boolean> custom = new HashMap<>();
    List<Integer> formats = new ArrayList<>();
    try (Part part = held(path)) {
      while (part.nextChild()) {
        if (part.name().equals("numFmts")) {
          for (; part.nextChild("numFmt"); part.skip()) {
            custom.put(formatOf(part), SerialDates.isFormat(part.attribute("formatCode")));
          }
        } else if (part.name().equals("cellXfs")) {
          for (; part.nextChild("xf"); part.skip()) {
            formats.add(formatOf(part));
          }
        } else {
          part.skip();
        }
      }
      part.verify();
    }
    for (int style = 0; style < formats.size(); style++) {
      int format = formats.get(style);
      dateStyles.set(style, custom.getOrDefault(format, SerialDates.isBuiltInFormat(format)));
    }
  }

  private static int formatOf(Part part) {
    String id = part.attribute("numFmtId");
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  private Part held(String path) throws IOException, XMLStreamException {
    return part(path, budget.limit() / HELD_DIVISOR);
  }

  /** Returns a sheet's XML, entered as far as its rows. */
  Part cells(Sheet sheet) throws IOException, XMLStreamException {
    Part part = part(sheet.path, budget.limit() * SHEET_FACTOR);
    if (!part.nextChild("sheetData")) {
      throw new IOException(sheet.path + " has no cells");
    }
    return part;
  }

  private Part part(String path, long limit) throws IOException, XMLStreamException {
    ZipEntry entry = entries.get(path);
    if (entry == null) {
      throw new IOException(path + " is absent");
    }
    if (entry.getSize() > limit) {
      throw budget.exceeded();
    }
    return new Part(source, entry, zip.getInputStream(entry));
  }

  /** In the order of their tabs. */
  List<Sheet> sheets() {
    return sheets;
  }

  String sharedString(int index) {
    return strings.get(index);
  }

  boolean isDateStyle(int style) {
    return dateStyles.get(style);
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Also closes the parts. */
  @Override
  public void close() throws IOException {
    zip.close();
  }
}
