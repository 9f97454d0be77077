package org.copula4j.tests.hardening;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableList;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Changes the values of a document, so that the damage gets past the JSON parser. */
final class JsonDamage {
  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonDamage() {}

  static String of(String sound, Grammar grammar) {
    if (grammar.below(5) == 0) {
      return grammar.mutate(sound);
    }
    try {
      JsonNode document = JSON.readTree(sound);
      for (int left = grammar.below(2); left >= 0; left--) {
        List<JsonNode> parents = containers(document).filter(node -> !node.isEmpty()).toList();
        change(parents.get(grammar.below(parents.size())), grammar);
      }
      return document.toString();
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<JsonNode> containers(JsonNode node) {
    return Stream.concat(
        Stream.of(node), ImmutableList.copyOf(node).stream().flatMap(JsonDamage::containers));
  }

  private static void change(JsonNode parent, Grammar grammar) throws JsonProcessingException {
    int index = grammar.below(parent.size());
    JsonNode other = other(ImmutableList.copyOf(parent).get(index), grammar);
    boolean removes = grammar.below(8) == 0;
    if (parent instanceof ArrayNode list) {
      list.remove(index);
      if (!removes) {
        list.insert(index, other);
      }
    } else if (parent instanceof ObjectNode object) {
      String name = ImmutableList.copyOf(object.fieldNames()).get(index);
      if (removes) {
        object.remove(name);
      } else {
        object.set(name, other);
      }
    }
  }

  private static JsonNode other(JsonNode old, Grammar grammar) throws JsonProcessingException {
    if (grammar.below(4) == 0 || old.isContainerNode()) {
      return JSON.readTree(
          grammar.pick("null|true|[]|{}|\"\"|[[1]]|[null]|[1, 1]|{\"a\": 1}|-1|\"x\""));
    } else if (old.isNumber()) {
      return JSON.readTree(grammar.expand(grammar.pick("N|R|G|2|3|4|90|180|270|2147483648"), 0));
    }
    return new TextNode(
        switch (grammar.below(3)) {
          case 0 -> grammar.mutate(old.asText());
          case 1 -> grammar.expand("D", 0);
          default ->
              grammar.pick(
                  "Indep|Gaussian|Student|Clayton|Gumbel|Frank|Joe|BB1|BB6|BB7|BB8|Tawn|TLL|d|a");
        });
  }
}
