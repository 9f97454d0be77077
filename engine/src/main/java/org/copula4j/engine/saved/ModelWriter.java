package org.copula4j.engine.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.volatility.Volatility;

/** Writes a model as UTF-8, with the long margins last so that the rest is easy to look at. */
final class ModelWriter {
  private ModelWriter() {}

  static byte[] write(ModelDocument model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = factory.createGenerator(bytes)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      json.writeStringField("format", ModelDocument.FORMAT);
      json.writeNumberField("version", model.version());
      json.writeStringField("copula", model.copula());
      json.writeNumberField("dimension", model.dimension());
      writeTexts(json, "plugins", model.plugins().all());
      writeTexts(json, "built_in", model.plugins().builtIn());
      writeTexts(json, "margin_plugins", MarginNames.plugins(model.margins()));
      writeTexts(json, "columns", model.columns());
      if (model.fit().isPresent()) {
        writeFit(json, model.fit().get());
      }
      if (model.recipe().isPresent()) {
        writeRecipe(json, model.recipe().get());
      }
      writeFilters(json, model.filters());
      writeTexts(json, "margins", model.margins().stream().map(ModelDocument::stated).toList());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.size() > ModelFiles.MAX_BYTES) {
      throw new CopulaException(
          "the model would take more than 64 MB, the limit for a model file; use parametric margins,"
              + " or keep fewer values with empirical(points=10000)");
    }
    return bytes.toByteArray();
  }

  private static void writeFit(JsonGenerator json, SavedFit fit) throws IOException {
    json.writeObjectFieldStart("fit");
    json.writeStringField("method", fit.method());
    json.writeNumberField("n", fit.rows());
    writeNumber(json, "log_likelihood", fit.logLikelihood());
    writeNumber(json, "aic", fit.aic());
    writeNumber(json, "bic", fit.bic());
    json.writeBooleanField("converged", fit.converged());
    json.writeObjectFieldStart("estimates");
    for (Map.Entry<String, Double> estimate : fit.estimates().entrySet()) {
      json.writeNumberField(estimate.getKey(), estimate.getValue());
    }
    json.writeEndObject();
    writeTexts(json, "notes", fit.notes());
    json.writeEndObject();
  }

  private static void writeRecipe(JsonGenerator json, Recipe recipe) throws IOException {
    json.writeObjectFieldStart("estimator");
    json.writeStringField("copula", recipe.copula());
    if (recipe.method().isPresent()) {
      json.writeStringField("method", recipe.method().get());
    }
    writeTexts(json, "margins", recipe.margins());
    if (recipe.filter().isPresent()) {
      json.writeStringField("filter", recipe.filter().get());
    }
    json.writeEndObject();
  }

  private static void writeFilters(JsonGenerator json, List<Volatility> filters)
      throws IOException {
    if (filters.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("filters");
    for (Volatility filter : filters) {
      json.writeStartObject();
      json.writeNumberField("mean", filter.mean());
      json.writeNumberField("omega", filter.omega());
      json.writeNumberField("alpha", filter.alpha());
      json.writeNumberField("beta", filter.beta());
      json.writeNumberField("next_sd", filter.nextSd());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNumber(JsonGenerator json, String name, OptionalDouble value)
      throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsDouble());
    }
  }

  private static void writeTexts(JsonGenerator json, String name, List<?> items)
      throws IOException {
    if (!items.isEmpty()) {
      json.writeArrayFieldStart(name);
      for (Object item : items) {
        json.writeString(item.toString());
      }
      json.writeEndArray();
    }
  }
}
