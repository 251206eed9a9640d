package org.keila.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The JSON of one command, read by paths such as {@code peaks.2.sidelobeDb}. */
record Answer(JsonObject json) {
  static Answer of(Path folder, String line) {
    return new Answer(Invocation.run(folder, line + " --json").json());
  }

  JsonElement get(String path) {
    JsonElement part = json.getAsJsonArray("results").get(0);
    for (String step : path.split("\\.", -1)) {
      part =
          part.isJsonArray()
              ? part.getAsJsonArray().get(Integer.parseInt(step))
              : part.getAsJsonObject().get(step);
    }
    return part;
  }

  double number(String path) {
    return get(path).getAsDouble();
  }

  String text(String path) {
    return get(path).getAsString();
  }

  ComplexVector waves(String path) {
    return ComplexVector.of(
        get(path).getAsJsonArray().size(),
        n -> new Complex(number(path + "." + n + ".0"), number(path + "." + n + ".1")));
  }

  List<String> warnings() {
    return json.getAsJsonArray("warnings").asList().stream().map(JsonElement::getAsString).toList();
  }
}
