package org.keila.formats.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keila.core.InputException;
import org.keila.formats.text.TextFile;

/** Reads a JSON file whole, and refuses one whose shape is not what its reader takes it for. */
public final class JsonDocument {
  private JsonDocument() {}

  public static <T> T read(Path file, Function<JsonObject, T> reader) throws IOException {
    try {
      return reader.apply(JsonParser.parseString(TextFile.whole(file)).getAsJsonObject());
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
      throw new InputException("The JSON is damaged or cut off.", "Export or copy it again.")
          .at(file, line.find() ? Integer.parseInt(line.group(1)) : 0);
    } catch (IllegalStateException | UnsupportedOperationException e) {
      throw new InputException("A value in the JSON is of the wrong kind.", "Export it again.");
    }
  }

  /** Returns a member, or throws {@link InputException} if there is none. */
  public static JsonElement member(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new InputException(
          "The JSON has no '" + name + "' where one is needed.", "Export it again.");
    }
    return object.get(name);
  }
}
