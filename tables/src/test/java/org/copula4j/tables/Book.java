package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook from its XML, in forms that a library would not. */
final class Book {
  private static final String TYPES = "http://purl.oclc.org/ooxml/officeDocument/relationships";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder relationships = new StringBuilder();
  private final StringBuilder sheets = new StringBuilder();
  private String properties = "";

  /** In the strict namespace, and under a prefix that is not the usual one. */
  private static String root(String name, String content) {
    return "<%s xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:rel='%s'>%s</%s>"
        .formatted(name, TYPES, content, name);
  }

  private static String relationship(String id, String type, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, TYPES, type, target);
  }

  static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  static String number(double value) {
    return "<c><v>" + value + "</v></c>";
  }

  static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  Book part(String type, String root, String content) {
    String id = "p" + parts.size();
    String target = parts.size() % 2 == 0 ? "../Parts/%C3%A9%20" : "/parts/é ";
    relationships.insert(0, relationship(id, type, target + id + ".xml"));
    parts.put("parts/é " + id + ".XML", root(root, content));
    return this;
  }

  Book tab(String attributes, String type, String content) {
    sheets.append(
        "<sheet %s sheetId='%d' rel:id='p%d'/>"
            .formatted(attributes, 9 - parts.size(), parts.size()));
    return part(type, type, content);
  }

  Book sheet(String... rows) {
    return tab(
        "name='S" + parts.size() + "'",
        "worksheet",
        "<dimension ref='A1'/><sheetData>" + String.join("", rows) + "</sheetData>");
  }

  /** Style 1 has this format. The other entries are there to be mistaken for it. */
  Book format(int id, String code) {
    String own =
        code.isEmpty()
            ? ""
            : "<numFmts><numFmt numFmtId='%d' formatCode='%s'/></numFmts>".formatted(id, code);
    return part(
        "styles",
        "styleSheet",
        own
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='%d'><alignment/></xf></cellXfs>"
                .formatted(id)
            + "<dxfs><dxf><numFmt numFmtId='0' formatCode='yyyy'/></dxf></dxfs>");
  }

  Book from1904() {
    properties = "<workbookPr date1904='true'/>";
    return this;
  }

  byte[] bytes() {
    return bytes(UTF_8);
  }

  /** Small parts are not compressed, so that a test can find a cell's bytes. */
  byte[] bytes(Charset encoding) {
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.put(
        "_rels/.rels", root("Relationships", relationship("a", "officeDocument", "/b/main.xml")));
    all.put("b/main.xml", root("workbook", properties + "<sheets>" + sheets + "</sheets>"));
    all.put("b/_rels/main.xml.rels", root("Relationships", relationships.toString()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : all.entrySet()) {
        zip.setLevel(
            part.getValue().length() < 1 << 16 ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(encoding));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
