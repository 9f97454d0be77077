package org.copula4j.engine.saved.serial;

import com.google.common.cache.CacheBuilder;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.model.assembly.SerialForm;
import org.copula4j.engine.saved.SavedModel;

/**
 * Serializes models as the text of their file. Later releases read these records, so they keep
 * their names.
 */
public final class ModelFileForm implements SerialForm {
  /** Finding the plugins takes far longer than parsing a model. */
  private static final Map<ClassLoader, Copulas> INSTALLED =
      CacheBuilder.newBuilder().weakKeys().softValues().<ClassLoader, Copulas>build().asMap();

  @Override
  public Serializable of(Object model) throws NotSerializableException {
    try {
      if (model instanceof JointDistribution joint) {
        return JointText.of(joint);
      }
      return model instanceof Copula copula
          ? new CopulaText(SavedModel.of(copula).toJson())
          : new FileText(((SavedModel) model).toJson());
    } catch (CopulaException e) {
      throw causedBy(new NotSerializableException(e.getMessage()), e);
    }
  }

  private record FileText(String json) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return read(json, saved -> saved);
    }
  }

  private record CopulaText(String json) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return read(json, saved -> saved.copula(installed()));
    }
  }

  /**
   * A joint distribution.
   *
   * @param own the margins that serialize themselves, by variable; the text has stand-ins for them
   */
  private record JointText(String json, Map<Integer, Margin> own) implements Serializable {
    static JointText of(JointDistribution joint) {
      Map<Integer, Margin> own = new HashMap<>();
      List<Margin> stated = new ArrayList<>(joint.margins());
      for (int j = 0; j < stated.size(); j++) {
        if (stated.get(j) instanceof Serializable) {
          own.put(j, stated.set(j, Margins.uniform(0, 1)));
        }
      }
      return new JointText(
          SavedModel.of(joint.copula()).withNames(joint.names()).withMargins(stated).toJson(), own);
    }

    private Object readResolve() throws InvalidObjectException {
      return read(
          json,
          saved -> {
            JointDistribution stated = saved.distribution(installed());
            List<Margin> margins = new ArrayList<>(stated.margins());
            own.forEach(margins::set);
            return JointDistribution.of(stated.copula(), margins).withNames(stated.names());
          });
    }
  }

  private static Object read(String json, Function<SavedModel, Object> build)
      throws InvalidObjectException {
    try {
      return build.apply(SavedModel.fromJson(json));
    } catch (CopulaException e) {
      throw causedBy(new InvalidObjectException(e.getMessage()), e);
    }
  }

  private static Copulas installed() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return INSTALLED.computeIfAbsent(
        context != null ? context : Copulas.class.getClassLoader(), loader -> Copulas.load());
  }

  private static <E extends Exception> E causedBy(E exception, CopulaException cause) {
    exception.initCause(cause);
    return exception;
  }
}
