package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * Lists what a program can rely on in the packages that a bundle exports as API, one fact a line.
 */
final class JavaApi {
  /** Begins a line whose addition breaks those who implement an existing type. */
  static final String DUTY = "must-implement ";

  private JavaApi() {}

  static Set<String> of(Path bundle, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    Set<String> facts = new TreeSet<>();
    try (JarFile jar = new JarFile(bundle.toFile())) {
      String exports =
          Objects.requireNonNullElse(
              jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
      for (String export : exports.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")) {
        String name = export.split(";")[0].strip();
        if (!name.isEmpty() && !export.contains("x-internal") && !export.contains("x-friends")) {
          assertTrue(
              export.contains("version=") && !name.contains("internal"),
              () -> export + " must be a versioned API package");
          for (String entry :
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(file -> file.matches(name.replace('.', '/') + "/[^/]+\\.class"))
                  .toList()) {
            describe(
                Class.forName(entry.replace(".class", "").replace('/', '.'), false, loader), facts);
          }
        }
      }
    }
    return facts;
  }

  private static void describe(Class<?> type, Set<String> facts) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return;
      }
    }
    String name = type.getName();
    facts.add((type.isInterface() ? "interface " : "class ") + name);
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open) {
      facts.add("extensible " + name);
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> facts.add("is " + name + " " + brief(parent)));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        facts.add("field " + name + " " + field.getName() + ": " + brief(field.getGenericType()));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        facts.add("new " + name + " " + list(constructor.getGenericParameterTypes()));
      }
    }
    Stream.of(type.getDeclaredMethods())
        .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
        .forEach(method -> describe(method, open, facts));
  }

  private static void describe(Method method, boolean open, Set<String> facts) {
    if (!List.of("equals", "hashCode", "toString").contains(method.getName())) {
      String signature =
          method.getDeclaringClass().getName()
              + " "
              + method.getName()
              + list(method.getGenericParameterTypes())
              + ": "
              + brief(method.getGenericReturnType())
              + (method.getExceptionTypes().length == 0
                  ? ""
                  : " throws " + list(method.getExceptionTypes()));
      facts.add((Modifier.isStatic(method.getModifiers()) ? "static " : "method ") + signature);
      // Only EMF implements the model's interfaces.
      if (open
          && Modifier.isAbstract(method.getModifiers())
          && !signature.startsWith("org.keila.model.")) {
        facts.add(DUTY + signature);
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String list(Type... types) {
    return Stream.of(types).map(JavaApi::brief).collect(Collectors.joining(", ", "(", ")"));
  }

  /** A type that moves to another package loses its own line, so its simple name is enough here. */
  private static String brief(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", "");
  }
}
