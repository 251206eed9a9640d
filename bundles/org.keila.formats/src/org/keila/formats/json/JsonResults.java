package org.keila.formats.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;

/**
 * Writes {@code {"results": [...], "warnings": [...]}}, a result at a time. A complex number is
 * {@code [re, im]}, and a number that is not finite is null.
 */
public final class JsonResults {
  private final Writer out;
  private final JsonWriter json;

  public JsonResults(Writer out) throws IOException {
    this.out = out;
    json = new JsonWriter(out);
    json.beginObject().name("results").beginArray();
  }

  public void add(Result result) throws IOException {
    Map<String, Object> fields =
        new LinkedHashMap<>(Map.of("frequencyHz", result.frequency().hertz()));
    fields.putAll(nested(result));
    write(fields);
  }

  /** Ends the object and its line, and flushes. An overview with entries goes under "overview". */
  public void finish(Result overview, List<String> warnings) throws IOException {
    json.endArray();
    if (!overview.entries().isEmpty()) {
      json.name("overview");
      write(nested(overview));
    }
    json.name("warnings");
    write(warnings);
    json.endObject().flush();
    out.write('\n');
    out.flush();
  }

  /** Returns a result's plain values, with each dotted key turned into maps within maps. */
  public static Map<String, Object> nested(Result result) {
    Map<String, Object> flat = new LinkedHashMap<>();
    result.entries().forEach(entry -> flat.put(entry.key(), entry.value().plain()));
    return nested(flat);
  }

  private static Map<String, Object> nested(Map<String, Object> flat) {
    Map<String, Object> tree = new LinkedHashMap<>();
    Map<String, Map<String, Object>> groups = new HashMap<>();
    flat.forEach(
        (key, value) -> {
          String[] path = key.split("\\.", 2);
          tree.put(path[0], value);
          if (path.length == 2) {
            groups.computeIfAbsent(path[0], name -> new LinkedHashMap<>()).put(path[1], value);
          }
        });
    groups.forEach((name, group) -> tree.put(name, nested(group)));
    return tree;
  }

  private void write(Object value) throws IOException {
    if (value instanceof Complex complex) {
      json.beginArray();
      write(complex.re());
      write(complex.im());
      json.endArray();
    } else if (value instanceof Number number) {
      json.jsonValue(
          Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "null");
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object item : list) {
        write(item);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.name(field.getKey().toString());
        write(field.getValue());
      }
      json.endObject();
    } else {
      json.value(value.toString());
    }
  }
}
