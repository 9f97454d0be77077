package org.copula4j.cli.output;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Its fields keep their order. */
public final class JsonObject {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Sets a field to another object, or to any value that {@link JsonWriter} takes. */
  public JsonObject put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Writes this object as a whole document, and leaves the stream open. */
  public void writeTo(OutputStream out) {
    JsonWriter.write(this, out);
  }

  Map<String, @Nullable Object> fields() {
    return fields;
  }
}
