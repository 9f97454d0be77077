package org.copula4j.interchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;

/** Reads the JSON of vinecopulib's {@code Vinecop} and {@code Bicop}. */
final class VinecopulibReader {
  private static final int MOST_VARIABLES = 1000;
  private static final int MOST_PAIRS = 20_000;
  private static final int MOST_KNOTS = 250;

  /** The first of these at the top level says whose file it is. */
  private static final Set<String> THEIR_FIELDS = Set.of("pair copulas", "structure", "fam");

  private static final Set<String> OUR_FIELDS = Set.of("format", "copula");

  /**
   * What a file holds.
   *
   * @param single whether it is a pair, and no vine
   * @param discrete the variables of the type "d"
   */
  record Content(VineArray vine, boolean single, List<Integer> discrete) {}

  private VinecopulibReader() {}

  /** Returns whether bytes begin as one of its files does, however they go on. */
  static boolean recognises(byte[] bytes) {
    try (JsonParser json = new JsonFactory().createParser(bytes)) {
      json.nextToken();
      for (String name; (name = json.nextFieldName()) != null && !OUR_FIELDS.contains(name); ) {
        if (THEIR_FIELDS.contains(name)) {
          return true;
        }
        json.nextToken();
        json.skipChildren();
      }
      return false;
    } catch (IOException e) {
      return false; // The reader of saved models says what is wrong with it.
    }
  }

  /** Counts before anything is kept, as the whole of such a file may not fit in memory. */
  private static boolean hasTooManyPairs(byte[] bytes) {
    int dependent = 0;
    try (JsonParser json = new JsonFactory().createParser(bytes)) {
      for (JsonToken token; dependent <= MOST_PAIRS && (token = json.nextToken()) != null; ) {
        if (token == JsonToken.VALUE_STRING
            && "fam".equals(json.currentName())
            && !json.getText().equals(Family.INDEPENDENCE.theirName)) {
          dependent++;
        }
      }
    } catch (IOException e) {
      return false; // Reading it says what is wrong.
    }
    return dependent > MOST_PAIRS;
  }

  static Content read(String source, byte[] bytes) {
    if (hasTooManyPairs(bytes)) {
      throw new CopulaException(
          "a vine is limited to "
              + MOST_PAIRS
              + " pairs, but "
              + source
              + " has more; truncate it to fewer trees");
    }
    try {
      JsonValue file = parse(bytes);
      if (file.get("fam").isAbsent()) {
        VineArray vine = vine(file);
        return new Content(vine, false, discrete(file.get("var_types"), vine.order().size()));
      }
      Link pair = new Link(0, 1, new BitSet(), pair(file));
      return new Content(
          new VineArray(List.of(0, 1), List.of(List.of(pair))), true, discrete(file.get("vt"), 2));
    } catch (CopulaException e) {
      throw new CopulaException(source + " is no sound vinecopulib file: " + e.getMessage(), e);
    }
  }

  private static JsonValue parse(byte[] bytes) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser json = factory.createParser(bytes)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new CopulaException("it is not a JSON object");
      }
      JsonValue file = JsonValue.read(json);
      if (json.nextToken() != null) {
        throw new CopulaException("text follows the end of the model");
      }
      return file;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String message = e.getOriginalMessage();
      throw new CopulaException(
          (message.contains("end-of-input")
                  ? "it is cut short"
                  : message.startsWith("Duplicate")
                      ? "it has a field twice"
                      : "it is not valid JSON")
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()),
          e);
    } catch (IOException e) {
      throw new CopulaException("its bytes are not text", e);
    }
  }

  private static List<Integer> discrete(JsonValue types, int dimension) {
    List<Integer> discrete = new ArrayList<>();
    List<JsonValue> items = types.items().isEmpty() ? List.of() : types.items(dimension);
    for (int j = 0; j < items.size(); j++) {
      if (items.get(j).text().equals("d")) {
        discrete.add(j);
      } else if (!items.get(j).text().equals("c")) {
        throw items.get(j).mustBe("\"c\" or \"d\"");
      }
    }
    return discrete;
  }

  private static VineArray vine(JsonValue file) {
    JsonValue array = file.get("structure").get("array");
    int dimension = array.get("d").whole(2, MOST_VARIABLES);
    JsonValue listed = file.get("structure").get("order");
    List<Integer> order =
        listed.items(dimension).stream().map(j -> j.whole(1, dimension) - 1).toList();
    if (Set.copyOf(order).size() < dimension) {
      throw listed.mustBe("each variable once");
    }
    List<JsonValue> rows = array.get("data").items(array.get("t").whole(0, dimension - 1));
    JsonValue copulas = file.get("pair copulas");
    List<List<Link>> trees = new ArrayList<>();
    // Trees of the structure beyond those with copulas are independent.
    while (trees.size() < rows.size() && !copulas.get("tree" + trees.size()).isAbsent()) {
      int level = trees.size();
      trees.add(tree(order, rows.get(level), copulas.get("tree" + level), trees));
    }
    if (copulas.members() > trees.size()) {
      throw copulas.mustBe(
          "tree0, tree1 and so on, without a gap, and at most the structure's " + rows.size());
    }
    return new VineArray(order, trees);
  }

  private static List<Link> tree(
      List<Integer> order, JsonValue row, JsonValue copulas, List<List<Link>> earlier) {
    int level = earlier.size();
    List<JsonValue> partners = row.items(order.size() - 1 - level);
    if (copulas.members() > partners.size()) {
      throw copulas.mustBe(partners.size() + " pairs");
    }
    List<Link> before = level == 0 ? List.of() : earlier.get(level - 1);
    Set<List<Object>> conditionals = new HashSet<>();
    for (Link link : before) {
      conditionals.add(List.of(link.first(), link.ends().get(1)));
      conditionals.add(List.of(link.second(), link.ends().get(0)));
    }
    List<Link> tree = new ArrayList<>();
    for (int e = 0; e < partners.size(); e++) {
      int partner = order.get(partners.get(e).whole(e + 2, order.size()) - 1);
      BitSet given = level == 0 ? new BitSet() : before.get(e).ends().get(1);
      if (level > 0 && !conditionals.contains(List.of(partner, given))) {
        throw new CopulaException(
            partners.get(e)
                + ", which is pair("
                + (order.get(e) + 1)
                + ", "
                + (partner + 1)
                + ") of tree "
                + (level + 1)
                + ", breaks proximity");
      }
      tree.add(new Link(order.get(e), partner, given, pair(copulas.get("pc" + e))));
    }
    return tree;
  }

  private static PairCopula pair(JsonValue pair) {
    JsonValue name = pair.get("fam");
    Family family =
        Family.theirs(name.text())
            .orElseThrow(
                () ->
                    name.mustBe(
                        "one of "
                            + Stream.of(Family.values())
                                .map(known -> known.theirName)
                                .collect(Collectors.joining(", "))
                            + ", but is "
                            + name.text()
                                .replaceAll("(?s)(.{30}).+", "$1...")
                                .replaceAll("\\p{C}", "?")));
    int degrees = pair.get("rot").whole(0, 270);
    if (degrees % 90 != 0) {
      throw pair.get("rot").mustBe("0, 90, 180 or 270");
    }
    int count = family.caps.size();
    if (family == Family.KERNEL) {
      List<JsonValue> shape = pair.get("par").get("shape").items(2);
      int knots = shape.get(0).whole(2, MOST_KNOTS);
      count = knots * shape.get(1).whole(knots, knots);
    }
    List<Double> numbers =
        pair.get("par").get("data").items(count).stream().map(JsonValue::number).toList();
    return PairCopula.rotated(family, numbers, degrees);
  }
}
