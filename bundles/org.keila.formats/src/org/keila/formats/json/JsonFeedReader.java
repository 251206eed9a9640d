package org.keila.formats.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.formats.field.FeedSweep;
import org.keila.formats.text.Decimals;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Reads the feed out of results that Keila saved as JSON. */
public final class JsonFeedReader implements FormatReader {
  @Override
  public String title() {
    return "Keila results";
  }

  @Override
  public Confidence recognise(FileHead head) {
    String text = head.text().stripLeading();
    return text.startsWith("{") && text.contains("\"results\"") && text.contains("\"frequencyHz\"")
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return Feeds.read(file);
  }

  /** Apart, so that recognising a file does not load the JSON library. */
  private static final class Feeds {
    static Dataset read(Path file) throws IOException {
      Map<Frequency, Feed> feeds = new TreeMap<>();
      return JsonDocument.read(
          file,
          root -> {
            for (JsonElement item : JsonDocument.member(root, "results").getAsJsonArray()) {
              JsonObject result = item.getAsJsonObject();
              JsonElement hertz = JsonDocument.member(result, "frequencyHz");
              feeds.put(
                  hertz.isJsonNull()
                      ? Frequency.UNSTATED
                      : new Frequency(Decimals.require(hertz.getAsString())),
                  new Feed(
                      ComplexVector.of(
                          JsonDocument.member(result, "feed").getAsJsonArray().asList().stream()
                              .map(Feeds::complex)
                              .toList())));
            }
            return FeedSweep.dataset(file, feeds);
          });
    }

    private static Complex complex(JsonElement pair) {
      JsonArray parts = pair.getAsJsonArray();
      if (parts.size() != 2) {
        throw new InputException(
            Decimals.quoted(pair.toString()) + " is not a complex number.",
            "Write it as [re, im].");
      }
      return new Complex(
          Decimals.require(parts.get(0).getAsString()),
          Decimals.require(parts.get(1).getAsString()));
    }
  }
}
