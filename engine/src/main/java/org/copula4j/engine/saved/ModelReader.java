package org.copula4j.engine.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.volatility.Volatility;
import org.jspecify.annotations.Nullable;

/** Reads a model file, and tells apart the ways in which it can fail to be one. */
final class ModelReader {
  private static final Set<String> KNOWN =
      Set.of(
          "format",
          "version",
          "copula",
          "dimension",
          "plugins",
          "built_in",
          "margin_plugins",
          "columns",
          "margins",
          "filters",
          "estimator",
          "fit");

  /** Lists are never longer than this in a sound file, so no more is held of one that is not. */
  private static final int MOST_ITEMS = 100_000;

  private static final String TRAILING = "text follows the end of the model";

  /** Stands for a value that the format has no place for. */
  private static final Object OTHER = Other.VALUE;

  private enum Other {
    VALUE;

    @Override
    public String toString() {
      return "(no text)";
    }
  }

  private final String source;
  private final Map<String, Object> fields = new HashMap<>();

  private ModelReader(String source) {
    this.source = source;
  }

  static ModelDocument read(String source, byte[] bytes) {
    if (bytes.length > ModelFiles.MAX_BYTES) {
      throw ModelFiles.tooLarge(source);
    }
    ModelReader reader = new ModelReader(source);
    reader.parse(bytes);
    return reader.document();
  }

  static CopulaException damaged(String source, String how) {
    return new CopulaException(
        source + " is damaged: " + how + "; restore it, or save the model again");
  }

  private void parse(byte[] bytes) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(ModelFiles.MAX_BYTES).build())
            .build();
    boolean begun = false;
    boolean ended = false;
    try (JsonParser json = factory.createParser(bytes)) {
      if (json.nextToken() == null) {
        throw damaged(source, "it is empty");
      } else if (json.currentToken() != JsonToken.START_OBJECT) {
        throw noModel("it is not a JSON object");
      }
      begun = true;
      for (String name; (name = json.nextFieldName()) != null; ) {
        json.nextToken();
        if (!KNOWN.contains(name)) {
          json.skipChildren();
        } else if (json.currentToken() != JsonToken.VALUE_NULL
            && fields.put(name, value(json, 0)) != null) {
          throw damaged(source, "it has the field \"" + name + "\" twice");
        }
      }
      ended = true;
      if (json.nextToken() != null) {
        throw damaged(source, TRAILING + place(json.currentLocation()));
      }
    } catch (JsonProcessingException e) {
      if (!begun) {
        throw noModel("it is not JSON");
      }
      boolean cut = e.getOriginalMessage().contains("end-of-input") || !endsWithBrace(bytes);
      String how = ended ? TRAILING : cut ? "it is cut short" : "it is not valid JSON in UTF-8";
      throw damaged(source, how + place(e.getLocation()));
    } catch (IOException e) {
      throw damaged(source, "its bytes are not text");
    }
  }

  /** Looks past white space, and past the zero bytes of the wide encodings. */
  private static boolean endsWithBrace(byte[] bytes) {
    int last = bytes.length - 1;
    while (last > 0 && (bytes[last] & 0xFF) <= ' ') {
      last--;
    }
    return bytes[last] == '}';
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  private static Object value(JsonParser json, int depth) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      return json.getText();
    } else if (token.isNumeric()) {
      return json.getDoubleValue();
    } else if (token.isBoolean()) {
      return json.getBooleanValue();
    } else if (token == JsonToken.START_ARRAY && depth < 2) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        Object item = value(json, json.isExpectedStartObjectToken() ? depth + 1 : 2);
        if (items.size() < MOST_ITEMS) {
          items.add(item);
        }
      }
      return items;
    } else if (token == JsonToken.START_OBJECT && depth < 2) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name; (name = json.nextFieldName()) != null; ) {
        json.nextToken();
        members.put(name, value(json, depth + 1));
      }
      return members;
    }
    json.skipChildren();
    return OTHER;
  }

  private ModelDocument document() {
    if (!ModelDocument.FORMAT.equals(fields.get("format"))) {
      throw noModel("it lacks \"format\": \"" + ModelDocument.FORMAT + "\"");
    }
    int version = wholeNumber("version", 1, Integer.MAX_VALUE);
    if (version > ModelDocument.VERSION) {
      throw new CopulaException(
          source
              + " has the newer format version "
              + version
              + ", but this release reads up to version "
              + ModelDocument.VERSION
              + "; upgrade copula4j");
    }
    int dimension = wholeNumber("dimension", 2, ModelText.MAX_DIMENSION);
    if (!(fields.get("copula") instanceof String copula)) {
      throw damaged(source, "\"copula\" must be model text");
    }
    if (version == 1) {
      // That version ignores fields of these names.
      fields.remove("filters");
      fields.remove("margin_plugins");
    }
    return new ModelDocument(
        copula,
        dimension,
        new CalledNames(texts(fields, "plugins"), texts(fields, "built_in")),
        perVariable("columns", dimension),
        filtered(perVariable("margins", dimension).stream().map(this::margin).toList()),
        Optional.ofNullable(fields.get("fit")).map(this::fit),
        Optional.ofNullable(fields.get("estimator")).flatMap(ModelReader::recipe));
  }

  private List<Margin> filtered(List<Margin> margins) {
    Object filters = fields.getOrDefault("filters", List.of());
    if (!(filters instanceof List<?> items)
        || (!items.isEmpty() && items.size() != margins.size())) {
      throw damaged(source, "\"filters\" must be a list with one filter for each margin");
    }
    return items.isEmpty()
        ? margins
        : Streams.<Object, Margin, Margin>zip(
                List.<Object>copyOf(items).stream(),
                margins.stream(),
                (item, margin) -> volatility(item).nextDay(margin))
            .toList();
  }

  private Volatility volatility(Object item) {
    if (!(item instanceof Map<?, ?> filter
        && filter.get("mean") instanceof Double mean
        && filter.get("omega") instanceof Double omega
        && filter.get("alpha") instanceof Double alpha
        && filter.get("beta") instanceof Double beta
        && filter.get("next_sd") instanceof Double nextSd)) {
      throw damaged(source, "a filter must have the numbers mean, omega, alpha, beta and next_sd");
    }
    try {
      return new Volatility(mean, omega, alpha, beta, nextSd);
    } catch (CopulaException e) {
      throw new CopulaException(source + " is damaged: " + e.getMessage(), e);
    }
  }

  /** Version 1 left this name free for a user's own field, so any other shape is passed over. */
  private static Optional<Recipe> recipe(Object value) {
    return value instanceof Map<?, ?> recipe
            && recipe.get("copula") instanceof String copula
            && recipe.get("margins") instanceof List<?> margins
            && !margins.isEmpty()
        ? Optional.of(
            new Recipe(
                copula,
                Optional.ofNullable(recipe.get("method")).map(Object::toString),
                margins.stream().map(Object::toString).toList(),
                Optional.ofNullable(recipe.get("filter")).map(Object::toString)))
        : Optional.empty();
  }

  private Margin margin(String text) {
    Optional<String> plugin = MarginNames.calledIn(text, texts(fields, "margin_plugins"));
    if (plugin.isPresent()) {
      return new PendingMargin(source, text, plugin.get());
    }
    try {
      return Margins.parse(text);
    } catch (CopulaException e) {
      throw new CopulaException(source + " is damaged: in a margin, " + e.getMessage(), e);
    }
  }

  private SavedFit fit(Object value) {
    if (!(value instanceof Map<?, ?> fit
        && fit.get("method") instanceof String method
        && fit.get("n") instanceof Double size)) {
      throw damaged(source, "\"fit\" must be an object with \"method\" and \"n\"");
    }
    Map<String, Double> estimates = new LinkedHashMap<>();
    if (fit.get("estimates") instanceof Map<?, ?> members) {
      members.forEach((name, number) -> estimates.put(name.toString(), number(number)));
    }
    return new SavedFit(
        method,
        size.longValue(),
        Stream.of("log_likelihood", "aic", "bic")
            .mapToDouble(key -> number(fit.get(key)))
            .toArray(),
        Objects.equals(fit.get("converged"), true),
        estimates,
        texts(fit, "notes"));
  }

  private double number(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (value instanceof String text && text.matches("-?Infinity")) {
      return Double.parseDouble(text);
    } else if (value == null || value.equals(OTHER)) {
      return Double.NaN;
    }
    throw damaged(source, "a figure in \"fit\" is not a number");
  }

  private int wholeNumber(String name, int least, int most) {
    if (fields.get(name) instanceof Double number
        && number == Math.rint(number)
        && number >= least
        && number <= most) {
      return number.intValue();
    }
    String range = most == Integer.MAX_VALUE ? "" : " from " + least + " to " + most;
    throw damaged(source, "\"" + name + "\" must be a whole number" + range);
  }

  private List<String> perVariable(String name, int dimension) {
    List<String> texts = texts(fields, name);
    if (!texts.isEmpty() && texts.size() != dimension) {
      throw damaged(
          source, "it has " + texts.size() + " " + name + " for " + dimension + " variables");
    }
    return texts;
  }

  private List<String> texts(Map<?, ?> object, String name) {
    Object value = object.get(name);
    if (value == null) {
      return List.of();
    } else if (value instanceof List<?> items
        && items.stream().allMatch(i -> i instanceof String)) {
      return items.stream().map(Object::toString).toList();
    }
    throw damaged(source, "\"" + name + "\" must be a list of strings");
  }

  private CopulaException noModel(String why) {
    return new CopulaException(
        source + " is not a saved model: " + why + "; 'copula fit FILE -o model.json' writes one");
  }
}
