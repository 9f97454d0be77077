package org.copula4j.engine.model.assembly;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.ServiceLoader;

/**
 * Gives a model the object that Java's serialization writes in its place. Reading that back takes
 * the whole engine, which lies above the models, so they find their form as a service.
 */
public interface SerialForm {
  /** Takes a copula, a joint distribution or a saved model. */
  Serializable of(Object model) throws NotSerializableException;

  static Serializable replacing(Object model) throws NotSerializableException {
    return ServiceLoader.load(SerialForm.class, SerialForm.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new NotSerializableException(
                    "the engine's service files are missing; merge them when you shade it"))
        .of(model);
  }
}
