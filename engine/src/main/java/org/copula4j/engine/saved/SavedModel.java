package org.copula4j.engine.saved;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.assembly.SerialForm;
import org.copula4j.engine.volatility.NextDayMargin;
import org.jspecify.annotations.Nullable;

/**
 * The content of a model file: a copula, and perhaps its variables' names, their margins and a
 * summary of its fit. It loads to the same bits as were saved. Immutable and thread-safe; its
 * serial form is the text of the file.
 *
 * <p>Reading needs no plugin; {@link #copula} and {@link #distribution} do. The methods throw
 * {@link CopulaException} for a file that is missing, damaged, over 64 MB, too new or no model.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @serial on a class; Error Prone does not.
public final class SavedModel implements Serializable {
  private final String source;
  private final ModelDocument document;

  private SavedModel(String source, ModelDocument document) {
    this.source = source;
    this.document = document;
  }

  /** Returns a copula alone. */
  public static SavedModel of(Copula copula) {

    return new SavedModel(
        "the model",
        new ModelDocument(
            copula.toString(),
            copula.dimension(),
            CalledNames.of(BuiltCopula.of(copula).model().term()),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty()));
  }

  /**
   * Returns a copula with its margins, which must be built in or a plugin's, and its variables'
   * names.
   */
  public static SavedModel of(JointDistribution distribution) {
    return of(distribution.copula())
        .withNames(distribution.names())
        .withMargins(distribution.margins());
  }

  /** Returns a fitted copula with the data's column names and a summary of the fit. */
  public static SavedModel of(Fit fit) {
    SavedModel named = of(fit.copula()).withNames(fit.data().names());
    return new SavedModel(named.source, named.document.withFit(SavedFit.of(fit)));
  }

  /** Returns a fitted joint model with the summary of its fit, and its {@link #estimator}. */
  public static SavedModel of(JointFit fit) {
    return of(fit.copula())
        .withMargins(fit.distribution().margins())
        .withEstimator(fit.estimator());
  }

  /** Reads a file in UTF-8, UTF-16 or UTF-32. */
  public static SavedModel read(Path file) {
    return read(file, bytes -> Optional.empty());
  }

  /**
   * Reads a file that may be in another program's format. It is opened once, so it may be a pipe.
   *
   * @param translator turns the bytes of a file that it knows into the text of a saved model
   */
  public static SavedModel read(Path file, Function<byte[], Optional<String>> translator) {
    byte[] own = ModelFiles.read(file);
    byte[] bytes =
        own.length > ModelFiles.MAX_BYTES
            ? own
            : translator.apply(own).map(json -> json.getBytes(StandardCharsets.UTF_8)).orElse(own);
    return new SavedModel(file.toString(), ModelReader.read(file.toString(), bytes));
  }

  /** Reads the text of a file. */
  public static SavedModel fromJson(String json) {
    String source = "the model text";
    return new SavedModel(source, ModelReader.read(source, json.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns a copy with one name for each variable. */
  public SavedModel withNames(List<String> names) {
    if (names.size() != dimension()) {
      throw new CopulaException(
          "expected " + dimension() + " names, but there are " + names.size());
    }
    return new SavedModel(source, document.withColumns(List.copyOf(names)));
  }

  /**
   * Returns a copy with one margin for each variable, or one for all, and no {@link #estimator}.
   * Either all or none are {@link NextDayMargin}s.
   */
  public SavedModel withMargins(List<? extends Margin> margins) {
    if (margins.size() != 1 && margins.size() != dimension()) {
      throw new CopulaException(
          "expected 1 or " + dimension() + " margins, but there are " + margins.size());
    }
    if (margins.stream().map(NextDayMargin.class::isInstance).distinct().count() > 1) {
      throw new CopulaException(
          "only some margins are filtered, which a file cannot hold; filter all or none");
    }
    MarginNames.requireReadable(List.copyOf(margins));
    List<Margin> all =
        List.copyOf(
            margins.size() == 1 ? Collections.nCopies(dimension(), margins.get(0)) : margins);
    return new SavedModel(source, document.withMargins(all));
  }

  /** Returns a copy that records how it was fitted, so that a bootstrap can repeat that. */
  public SavedModel withEstimator(JointEstimator estimator) {
    return new SavedModel(source, document.withRecipe(Recipe.of(estimator)));
  }

  /** Returns the estimator that made this model, if the file records it. */
  public Optional<JointEstimator> estimator(Copulas copulas) {
    try {
      return document.recipe().map(recipe -> recipe.estimator(copulas));
    } catch (CopulaException e) {
      throw new CopulaException(
          source + " has an estimator that cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * Returns the same law with its variables in the order of another model's names, which are
   * matched as by {@link NameMatch}. If they move, the summary of the fit is left out.
   *
   * @throws CopulaException if the two models are not of the same variables
   */
  public SavedModel inOrderOf(List<String> variables) {
    List<Integer> order = NameMatch.of(variables, names()).columns();
    if (order.equals(Variables.first(names().size()))) {
      return this;
    } else if (order.size() < dimension()) {
      throw new CopulaException(
          source
              + " has "
              + dimension()
              + " variables, but the other model has only "
              + order.size()
              + " of them; give models of the same variables");
    }
    return new SavedModel(
        source,
        new ModelDocument(
            "margin(" + document.copula() + ", " + order.stream().map(j -> j + 1).toList() + ")",
            dimension(),
            document.plugins(),
            Variables.pick(names(), order),
            margins().isEmpty() ? List.of() : Variables.pick(margins(), order),
            Optional.empty(),
            Optional.empty()));
  }

  /** Returns the number of variables. */
  public int dimension() {
    return document.dimension();
  }

  /** Returns the variables' names; none if none were saved. */
  public List<String> names() {
    return document.columns();
  }

  /**
   * Returns the margins; none if none were saved. After a filter, each is a {@link NextDayMargin}.
   * That of a plugin only prints until {@link #margins(Copulas)} has built it.
   */
  public List<Margin> margins() {
    return document.margins();
  }

  /** Returns the margins with those of plugins built, or names the plugin that is missing. */
  public List<Margin> margins(Copulas copulas) {
    return margins().stream()
        .map(
            margin -> {
              if (!(ModelDocument.stated(margin) instanceof PendingMargin pending)) {
                return margin;
              }
              Margin built = pending.resolve(copulas);
              return margin instanceof NextDayMargin filtered
                  ? filtered.volatility().nextDay(built)
                  : built;
            })
        .toList();
  }

  /** Returns the summary of the fit that gave the copula. */
  public Optional<SavedFit> fit() {
    return document.fit();
  }

  /** Returns the copula's text with its dimension stated, or names the plugins that are missing. */
  public String copulaText(Copulas copulas) {
    document.plugins().requireSameMeaning(source, copulas);
    List<String> missing = document.plugins().missingFrom(copulas);
    String text = document.copula().strip();
    OptionalInt own;
    try {
      own = copulas.dimensionOf(text);
    } catch (CopulaException e) {
      throw new CopulaException(
          missing.isEmpty()
              ? source + " has a copula that cannot be read: " + e.getMessage()
              : source
                  + " needs a plugin that is not installed: "
                  + String.join(", ", missing)
                  + "; add its JAR to the plugins directory or the class path",
          e);
    }
    if (own.isEmpty()) {
      String opening =
          text.endsWith(")") ? text.substring(0, text.length() - 1).strip() : text + "(";
      return opening + (opening.endsWith("(") ? "" : ", ") + "dim=" + dimension() + ")";
    } else if (own.getAsInt() != dimension()) {
      throw ModelReader.damaged(
          source, "its copula has dimension " + own.getAsInt() + ", not " + dimension());
    }
    return text;
  }

  /** Builds the copula. */
  public Copula copula(Copulas copulas) {
    return copulas.parse(copulaText(copulas));
  }

  /** Builds the copula with its margins and names; a model without margins is refused. */
  public JointDistribution distribution(Copulas copulas) {
    if (margins().isEmpty()) {
      throw new CopulaException(source + " has no margins; it holds a copula alone");
    }
    JointDistribution joint = JointDistribution.of(copula(copulas), margins(copulas));
    return names().isEmpty() ? joint : joint.withNames(names());
  }

  /** Returns the text of the file. */
  public String toJson() {
    return new String(ModelWriter.write(document), StandardCharsets.UTF_8);
  }

  /** Writes the file whole or not at all: a failure leaves an earlier file as it was. */
  public void write(Path file) {
    ModelFiles.write(file, ModelWriter.write(document));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SavedModel saved && document.equals(saved.document);
  }

  @Override
  public int hashCode() {
    return document.copula().hashCode();
  }

  @Override
  public String toString() {
    return "saved " + document.copula();
  }

  private Object writeReplace() throws NotSerializableException {
    return SerialForm.replacing(this);
  }
}
