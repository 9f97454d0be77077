package org.copula4j.tests.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;

/** Reads the tables of expected values, which hold one JSON object in each line. */
public final class ReferenceTables {
  private ReferenceTables() {}

  /** Returns the rows of a table, each named after its model. */
  public static List<Named<JsonNode>> rows(String table) {
    try (InputStream in =
        ReferenceTables.class.getResourceAsStream("/reference/" + table + ".jsonl")) {
      List<JsonNode> rows =
          new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
      return rows.stream().map(row -> Named.of(row.get("model").asText(), row)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size()).mapToDouble(i -> array.get(i).asDouble()).toArray();
  }
}
