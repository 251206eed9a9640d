package org.keila.core.extension;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;

/**
 * The contributions to one extension point, by id. Each is created once, when first needed, and
 * must keep no state. One that fails to load, or takes an id that is in use, is set aside and
 * reported to {@link Plugins}; the others keep working.
 */
public final class Catalogue<T> {
  private final String point;
  private final String noun;
  private final Class<T> type;
  private final String engine;
  private final Map<String, Optional<T>> loaded = new HashMap<>();
  private @Nullable Map<String, Declaration> declarations;

  /**
   * Lists an extension point.
   *
   * @param point its name within {@code org.keila.core}
   * @param noun what one contribution is called in messages
   */
  public Catalogue(String point, String noun, Class<T> type) {
    this(point, noun, type, "");
  }

  private Catalogue(String point, String noun, Class<T> type, String engine) {
    this.point = point;
    this.noun = noun;
    this.type = type;
    this.engine = engine;
  }

  /** Lists the contributions to {@code org.keila.core.methods} for one engine. */
  public static <T> Catalogue<T> ofMethods(String engine, Class<T> type) {
    return new Catalogue<>("methods", "method", type, engine);
  }

  /** Returns the declared ids without loading any class. */
  public List<String> ids() {
    return List.copyOf(declarations().keySet());
  }

  /** Returns a contribution, or nothing if it is not declared or does not load. */
  public synchronized Optional<T> find(String id) {
    Declaration declaration = declarations().get(id);
    if (declaration == null) {
      return Optional.empty();
    }
    Optional<T> contribution = loaded.get(id);
    if (contribution == null) {
      contribution = load(id, declaration);
      loaded.put(id, contribution);
    }
    return contribution;
  }

  /** Returns a contribution, or throws an {@link InputException} that lists the choices. */
  public T get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                declarations().containsKey(id)
                    ? new InputException(
                        "The "
                            + noun
                            + " '"
                            + id
                            + "' of the plug-in "
                            + plugin(id)
                            + " did not load.",
                        "Update or remove that plug-in.")
                    : new InputException(
                        "There is no " + noun + " '" + id + "'.",
                        "Choose from " + String.join(", ", ids()) + "."));
  }

  /** Loads every contribution, and returns those that work, in order. */
  public Map<String, T> working() {
    Map<String, T> working = new LinkedHashMap<>();
    ids().forEach(id -> find(id).ifPresent(contribution -> working.put(id, contribution)));
    return Collections.unmodifiableMap(working);
  }

  /** Asks every contribution a question. One that throws is reported and gives no answer. */
  public <A> Map<String, A> ask(Function<T, A> question) {
    Map<String, A> answers = new LinkedHashMap<>();
    working()
        .forEach(
            (id, contribution) -> {
              try {
                answers.put(id, question.apply(contribution));
              } catch (RuntimeException | LinkageError e) {
                Plugins.report(plugin(id), "its " + noun + " '" + id + "' failed (" + e + ")");
              }
            });
    return answers;
  }

  /** Returns the name of the plug-in that declares an id. */
  public String plugin(String id) {
    return Objects.requireNonNull(declarations().get(id), id).plugin();
  }

  private Optional<T> load(String id, Declaration declaration) {
    try {
      return Optional.of(type.cast(declaration.factory().call()));
    } catch (Exception | LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      Plugins.report(
          declaration.plugin(), "its " + noun + " '" + id + "' did not load (" + cause + ")");
      return Optional.empty();
    }
  }

  private synchronized Map<String, Declaration> declarations() {
    if (declarations == null) {
      declarations = new LinkedHashMap<>();
      for (Declaration declaration : Declaration.all()) {
        if (declaration.point().equals(point) && declaration.attribute("engine").equals(engine)) {
          String id = declaration.attribute("id");
          Declaration earlier = declarations.putIfAbsent(id, declaration);
          if (earlier != null) {
            Plugins.report(
                declaration.plugin(),
                "its "
                    + noun
                    + " '"
                    + id
                    + "' is left out, since "
                    + earlier.plugin()
                    + " has that id");
          }
        }
      }
    }
    return declarations;
  }
}
