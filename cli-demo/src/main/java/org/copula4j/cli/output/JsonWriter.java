package org.copula4j.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a result as one JSON document in UTF-8.
 *
 * <p>A value is null, a string, a boolean, a number, a {@code double[]}, an {@code int[]}, or an
 * array, {@link Iterable} or {@link Map} of values. Infinities become the strings {@code
 * "Infinity"} and {@code "-Infinity"}. NaN is refused: give null for a value that does not exist.
 */
public final class JsonWriter {
  private JsonWriter() {}

  /** Writes the value and a line end, and leaves the stream open. */
  public static void write(@Nullable Object value, OutputStream out) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try {
      // Closed on success only: closing would flush a broken document and make it look whole.
      JsonGenerator json = factory.createGenerator(out);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      writeValue(value, json);
      json.writeRaw('\n');
      json.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeValue(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof CharSequence text) {
      json.writeString(text.toString());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof Number number) {
      json.writeNumber(NumberText.requireNumber(number.doubleValue()));
    } else if (value instanceof double[] numbers) {
      for (double number : numbers) {
        NumberText.requireNumber(number);
      }
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Object[] items) {
      writeValue(Arrays.asList(items), json);
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof JsonObject object) {
      writeValue(object.fields(), json);
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        writeValue(field.getValue(), json);
      }
      json.writeEndObject();
    } else {
      throw new IllegalArgumentException("JSON has no form for " + value.getClass());
    }
  }
}
