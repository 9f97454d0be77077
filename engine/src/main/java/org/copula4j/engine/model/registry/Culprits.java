package org.copula4j.engine.model.registry;

import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;

/** Names the JAR on the class path whose provider would not load. */
final class Culprits {
  private Culprits() {}

  static String find(Class<?> service, ClassLoader loader, Throwable failure) {
    String resource = "META-INF/services/" + service.getName();
    String message = String.valueOf(failure.getMessage()).replace('/', '.');
    try {
      for (URL url : Collections.list(loader.getResources(resource))) {
        for (String line : Resources.readLines(url, StandardCharsets.UTF_8)) {
          if (!line.isBlank() && message.contains(line.strip())) {
            return fileName(url.getPath().replace("!/" + resource, "").replace(resource, ""));
          }
        }
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return "the class path";
  }

  static String fileName(String urlPath) {
    String path = URLDecoder.decode(urlPath.replace("+", "%2B"), StandardCharsets.UTF_8);
    return path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
  }
}
