package org.keila.formats.hfss;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.keila.formats.json.JsonDocument;

/** The metadata file that PyAEDT writes. */
final class JsonIndex {
  private JsonIndex() {}

  static void read(Path file, Listing listing) throws IOException {
    JsonDocument.read(
        file,
        root -> {
          for (Map.Entry<String, JsonElement> entry :
              JsonDocument.member(root, "element_pattern").getAsJsonObject().entrySet()) {
            JsonObject source = entry.getValue().getAsJsonObject();
            Map<String, String> powers = new HashMap<>();
            if (source.get("incident_power") instanceof JsonObject stated) {
              stated
                  .asMap()
                  .forEach((frequency, watts) -> powers.put(frequency, watts.getAsString()));
            }
            listing.add(
                entry.getKey(),
                JsonDocument.member(source, "file_name").getAsString(),
                JsonDocument.member(source, "location").getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsString)
                    .toList(),
                powers);
          }
          if (root.get("touchstone_file") instanceof JsonPrimitive name) {
            listing.network(name.getAsString());
          }
          return listing;
        });
  }
}
