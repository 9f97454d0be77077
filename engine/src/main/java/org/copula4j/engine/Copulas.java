package org.copula4j.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.checkerboard.CheckerboardFamily;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.fit.ranking.Candidates;
import org.copula4j.engine.fit.ranking.ModelRanking;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.bootstrap.ModelTest;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.registry.Discovery;
import org.copula4j.engine.model.registry.Registry;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.Sampler;
import org.copula4j.spi.Term;

/**
 * The engine with a set of plugins. Immutable and thread-safe.
 *
 * <p>Every method throws {@link CopulaException} for bad input. A model's dimension is the one that
 * its text fixes (by a matrix, a tree or {@code dim=}), else the one passed, else 2.
 */
public final class Copulas {
  private final Assembler assembler;

  private Copulas(Registry registry) {
    this.assembler = new Assembler(registry);
  }

  /** Loads the plugins on the class path and the module path. */
  public static Copulas load() {
    return loader().load();
  }

  /** Starts a choice of further places to load plugins from. */
  public static Loader loader() {
    return new Loader();
  }

  /** Returns what the plugins provide, in alphabetical order. */
  public List<Plugin> plugins() {
    return assembler.registry().entries().stream().map(Plugin::new).toList();
  }

  /** Returns a message, led by the JAR's name, for each broken, duplicate or too new plugin. */
  public List<String> problems() {
    return assembler.registry().problems();
  }

  /**
   * Returns a clause for each plugin that is used in place of a {@linkplain Definition#yieldsName
   * built-in one} of its name.
   */
  public List<String> notes() {
    return assembler.registry().notes();
  }

  /** Builds a copula from model text; a model that is no copula is refused. */
  public Copula parse(String text) {
    ModelText parsed = assembler.parse(text);
    int dimension = parsed.dimension().orElse(ModelText.DEFAULT_DIMENSION);
    return assembler.build(parsed.termIn(dimension), dimension);
  }

  /** Builds a copula of a dimension from model text. */
  public Copula parse(String text, int dimension) {
    return assembler.build(assembler.parse(text).termIn(dimension), dimension);
  }

  /** Builds a copula from typed calls; a model that is no copula is refused. */
  public Copula build(Term<? extends Dependence> term) {
    return build(term, ModelText.fixedDimension(term).orElse(ModelText.DEFAULT_DIMENSION));
  }

  /** Builds a copula of a dimension from typed calls. */
  public Copula build(Term<? extends Dependence> term, int dimension) {
    return assembler.build(new ModelText(term, OptionalInt.empty()).termIn(dimension), dimension);
  }

  /** Returns the calls that model text stands for, less any {@code dim=}. It may hold unknowns. */
  public Term<Dependence> term(String text) {
    return asModel(assembler.parse(text).term());
  }

  /** Returns the calls that a copula was built from, for use in further ones. */
  public Term<Dependence> termOf(Copula copula) {
    return asModel(BuiltCopula.of(copula).model().term());
  }

  /** Returns the dimension that model text fixes, if it does. */
  public OptionalInt dimensionOf(String text) {
    return assembler.parse(text).dimension();
  }

  /** Returns whether a model is a copula in a dimension, and why. */
  public Validity check(Term<? extends Dependence> term, int dimension) {
    return Validator.check(assembler.assemble(term, dimension));
  }

  /**
   * Returns the largest dimension in which a model is a copula, or nothing if it is none. Where no
   * theorem decides, a high limit can take seconds.
   *
   * @param limit the largest dimension to try, from 2 to 1,000; a model that fixes its dimension is
   *     tried in that one alone
   */
  public OptionalInt largestDimension(Term<? extends Dependence> term, int limit) {
    if (limit < 2 || limit > ModelText.MAX_DIMENSION) {
      throw new CopulaException(
          "the limit must be from 2 to " + ModelText.MAX_DIMENSION + ", but is " + limit);
    }
    OptionalInt fixed = ModelText.fixedDimension(term);
    if (fixed.isPresent()) {
      return check(term, fixed.getAsInt()).isValid() ? fixed : OptionalInt.empty();
    }
    int largest = Validator.largestDimension(d -> assembler.assemble(term, d), limit);
    return largest < 2 ? OptionalInt.empty() : OptionalInt.of(largest);
  }

  /**
   * Fits model text with unknowns, such as {@code gumbel(?)}, by maximum pseudo-likelihood: of
   * intervals if the data has {@link PseudoObservations#whyIntervals}, else of average ranks.
   */
  public Fit fit(String text, PseudoObservations data) {
    return estimator(text).fit(data);
  }

  /** Returns an estimator for model text with unknowns. */
  public Estimator estimator(String text) {
    return ModelEstimator.of(assembler, assembler.parse(text));
  }

  /** Returns an estimator for typed calls with unknowns; see {@link Term#withUnknown}. */
  public Estimator estimator(Term<? extends Dependence> term) {
    return ModelEstimator.of(assembler, new ModelText(term, OptionalInt.empty()));
  }

  /**
   * Returns an estimator for each model that the plugins offer for data of a dimension. A survival
   * form or quarter turn that adds no copula to its family is left out.
   */
  public List<Estimator> candidates(int dimension) {
    return Candidates.of(assembler, dimension);
  }

  /** Fits all {@link #candidates} by maximum pseudo-likelihood, on all cores. */
  public Ranking rank(PseudoObservations data) {
    return rank(data, candidates(data.dimension()), Execution.parallel());
  }

  /** Fits the given models side by side, and reports progress in models. */
  public Ranking rank(PseudoObservations data, List<Estimator> models, Execution execution) {
    return ModelRanking.of(models, data, execution);
  }

  /** Fits the given models to data that is held in parts. */
  public Ranking rank(PartitionedData data, List<Estimator> models, Execution execution) {
    return ModelRanking.of(models, data, execution);
  }

  /**
   * Returns the log-likelihood of a search's trial model, for each part of {@link PartitionedData}.
   * It runs on the calling thread, checks neither validity nor accuracy, and is NaN where the
   * formula is undefined.
   */
  public ToDoubleFunction<Sample> trialLikelihood(String text, int dimension) {
    Likelihood likelihood =
        Likelihood.forSearch(
            assembler.assemble(assembler.parse(text).termIn(dimension), dimension));
    return points -> likelihood.sum(points, Execution.sequential());
  }

  /**
   * Returns the checkerboard copula of data: the multilinear extension of its empirical copula. Its
   * text holds the ranks.
   */
  public Copula checkerboard(PseudoObservations data) {
    return build(CheckerboardFamily.termOf(data));
  }

  /**
   * Returns a test of model text, which may have unknowns. They are fitted by minimum chi-square
   * for {@link TestKind#CHI2}, and else as by {@link #fit}.
   */
  public GoodnessOfFit goodnessOfFit(TestKind kind, String text) {
    return ModelTest.of(assembler, kind, assembler.parse(text));
  }

  /** Returns a test of typed calls; see {@link #goodnessOfFit(TestKind, String)}. */
  public GoodnessOfFit goodnessOfFit(TestKind kind, Term<? extends Dependence> term) {
    return ModelTest.of(assembler, kind, new ModelText(term, OptionalInt.empty()));
  }

  /**
   * Builds a margin from text such as {@code gev(100, 20, 0.1)}, which may name a plugin.
   *
   * @throws CopulaException if the text has a mistake or an unknown
   */
  public Margin margin(String text) {
    return marginEstimator(text).margin();
  }

  /**
   * Returns an estimator for {@linkplain MarginEstimator#parse(String) margin text with unknowns},
   * which may name a plugin.
   */
  public MarginEstimator marginEstimator(String text) {
    return MarginEstimator.parse(text, marginFamilies());
  }

  /** Returns the installed families of margins, in alphabetical order. */
  public List<MarginFamily> marginFamilies() {
    return assembler.registry().margins();
  }

  private static Term<Dependence> asModel(Term<?> term) {
    return Term.named(term.definition(), term.arguments());
  }

  /**
   * Chooses where plugins come from. Of two with one name, the first in this order wins: those
   * added, those that the class loader sees, those in directories. A built-in name that is newer
   * than release 1.0.0 {@linkplain Definition#yieldsName yields} to all of them.
   */
  public static final class Loader {
    private final List<Object> added = new ArrayList<>();
    private final List<Path> directories = new ArrayList<>();
    private ClassLoader classLoader = Copulas.class.getClassLoader();

    private Loader() {
      ClassLoader context = Thread.currentThread().getContextClassLoader();
      for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
        if (loader.equals(classLoader)) {
          classLoader = context;
          break;
        }
      }
    }

    /**
     * Sets the class loader to search; by default the thread's, if it descends from the engine's.
     */
    public Loader from(ClassLoader loader) {
      this.classLoader = loader;
      return this;
    }

    /** Adds a directory of plugin JARs; each gets a class loader of its own. */
    public Loader addDirectory(Path directory) {
      directories.add(directory);
      return this;
    }

    /** Adds a family, transformation, map or shape that is not declared as a service. */
    public Loader add(Definition definition) {
      added.add(definition);
      return this;
    }

    /** Adds a sampler that is not declared as a service. */
    public Loader add(Sampler sampler) {
      added.add(sampler);
      return this;
    }

    /** Adds a family of margins that is not declared as a service. */
    public Loader addMargin(MarginFamily family) {
      added.add(family);
      return this;
    }

    /** Loads the plugins. Faulty ones are passed over and listed in {@link Copulas#problems}. */
    public Copulas load() {
      Discovery discovery = new Discovery();
      added.forEach(discovery::add);
      discovery.addVisibleFrom(classLoader);
      directories.forEach(directory -> discovery.addDirectory(directory, classLoader));
      return new Copulas(discovery.toRegistry());
    }
  }
}
