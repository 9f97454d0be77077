package org.copula4j.interchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON document that knows its place, so that a refusal can name it.
 *
 * @param content a map, a list, a string, a double or null
 */
record JsonValue(String path, @Nullable Object content) {
  /** Reads the value at the parser's current token. */
  static JsonValue read(JsonParser json) throws IOException {
    return new JsonValue("", content(json));
  }

  private static @Nullable Object content(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new HashMap<>();
      for (String name; (name = json.nextFieldName()) != null; ) {
        json.nextToken();
        members.put(name, content(json));
      }
      return members;
    } else if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(content(json));
      }
      return items;
    } else if (token.isNumeric()) {
      return json.getDoubleValue();
    }
    return token == JsonToken.VALUE_NULL ? null : json.getText();
  }

  boolean isAbsent() {
    return content == null;
  }

  /** Returns a member, which may be absent. */
  JsonValue get(String name) {
    if (content != null && !(content instanceof Map<?, ?>)) {
      throw mustBe("an object");
    }
    return new JsonValue(
        path.isEmpty() ? name : path + "." + name,
        content instanceof Map<?, ?> members ? members.get(name) : null);
  }

  /** Returns the number of an object's members. */
  int members() {
    return content instanceof Map<?, ?> members ? members.size() : 0;
  }

  /** Returns the items of a list; vinecopulib writes an empty one as null. */
  List<JsonValue> items() {
    if (content == null) {
      return List.of();
    } else if (content instanceof List<?> items) {
      return IntStream.range(0, items.size())
          .mapToObj(k -> new JsonValue(path + "[" + k + "]", items.get(k)))
          .toList();
    }
    throw mustBe("a list");
  }

  List<JsonValue> items(int count) {
    List<JsonValue> items = items();
    if (items.size() != count) {
      throw new CopulaException(
          this
              + " must have "
              + count
              + (count == 1 ? " item" : " items")
              + ", but has "
              + items.size());
    }
    return items;
  }

  String text() {
    if (content instanceof String text) {
      return text;
    }
    throw mustBe("a string");
  }

  double number() {
    if (content instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw mustBe("a number");
  }

  int whole(int least, int most) {
    if (content instanceof Double number && number % 1 == 0 && number >= least && number <= most) {
      return number.intValue();
    }
    throw mustBe(least == most ? "" + least : "a whole number from " + least + " to " + most);
  }

  CopulaException mustBe(String what) {
    return new CopulaException(this + (isAbsent() ? " is missing" : " must be " + what));
  }

  @Override
  public String toString() {
    return '"' + path + '"';
  }
}
