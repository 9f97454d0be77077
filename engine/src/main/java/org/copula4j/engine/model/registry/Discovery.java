package org.copula4j.engine.model.registry;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.registry.Registry.Entry;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.Sampler;
import org.copula4j.spi.ShapeFamily;
import org.copula4j.spi.Transformation;
import org.jspecify.annotations.Nullable;

/** Collects plugins through {@link ServiceLoader}. A faulty one costs only itself. */
public final class Discovery {
  private static final List<Class<?>> SERVICES =
      List.of(
          CopulaFamily.class,
          Transformation.class,
          MapFamily.class,
          ShapeFamily.class,
          Sampler.class,
          MarginFamily.class);

  /** A service loader may keep failing at one spot and never get past it. */
  private static final int MOST_FAILURES = 100;

  private final List<Entry> found = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();

  public void add(Object provider) {
    found.add(new Entry(provider, sourceOf(provider.getClass())));
  }

  /** Adds what the class path and the module path provide. */
  public void addVisibleFrom(ClassLoader loader) {
    for (Class<?> service : SERVICES) {
      load(service, loader, null);
    }
  }

  /** Adds the JARs of a directory in the order of their names, each with its own class loader. */
  public void addDirectory(Path directory, ClassLoader parent) {
    Set<Path> jars = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      for (Path path : listing) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
          jars.add(path);
        }
      }
    } catch (IOException e) {
      throw new CopulaException(
          "the plugins directory "
              + directory
              + (Files.isDirectory(directory) ? " cannot be read" : " does not exist"),
          e);
    }
    jars.forEach(jar -> addJar(jar, parent));
  }

  public Registry toRegistry() {
    return new Registry(found, List.copyOf(problems));
  }

  private void addJar(Path jar, ClassLoader parent) {
    String name = String.valueOf(jar.getFileName());
    try (JarFile file = new JarFile(jar.toFile())) {
      List<Class<?>> declared = new ArrayList<>(SERVICES);
      declared.removeIf(service -> file.getEntry("META-INF/services/" + service.getName()) == null);
      ClassLoader loader = new JarLoader(name, jar.toUri().toURL(), parent);
      int before = found.size() + problems.size();
      declared.forEach(service -> load(service, loader, name));
      if (found.size() + problems.size() == before) {
        problems.add(name + ": it provides no new copula4j service in META-INF/services");
      }
    } catch (IOException | SecurityException e) {
      problems.add(name + ": it cannot be read as a JAR file (" + e.getMessage() + ")");
    }
  }

  private void load(Class<?> service, ClassLoader loader, @Nullable String jar) {
    Iterator<? extends ServiceLoader.Provider<?>> providers =
        ServiceLoader.load(service, loader).stream().iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      String source = jar;
      try {
        if (!providers.hasNext()) {
          return;
        }
        ServiceLoader.Provider<?> provider = providers.next();
        source = jar != null ? jar : sourceOf(provider.type());
        // A JAR's loader also sees its parent's modules, which were collected already.
        if (jar == null || !provider.type().getModule().isNamed()) {
          found.add(new Entry(provider.get(), source));
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        problems.add(
            (source != null ? source : Culprits.find(service, loader, e)) + ": " + explain(e));
      }
    }
  }

  private static String explain(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof UnsupportedClassVersionError) {
      return "it is too new for this Java (" + cause.getMessage() + ")";
    }
    return "it is broken ("
        + failure.getMessage()
        + (cause.equals(failure) ? "" : ": " + cause)
        + ")";
  }

  private static String sourceOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    return code == null || code.getLocation() == null
        ? type.getName()
        : Culprits.fileName(code.getLocation().getPath());
  }

  /** Shows a service loader only this JAR's declarations. */
  private static final class JarLoader extends URLClassLoader {
    JarLoader(String name, URL jar, ClassLoader parent) {
      super(name, new URL[] {jar}, parent);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith("META-INF/services/org.copula4j.")
          ? findResources(name)
          : super.getResources(name);
    }
  }
}
