package org.keila.core.ideal;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.extension.Catalogue;

/**
 * A family of computed element patterns that users name as a target, as in {@code cosine:1.5}.
 * Contributed to {@code org.keila.core.elementModels}.
 */
public interface ElementModel {
  Catalogue<ElementModel> CATALOGUE =
      new Catalogue<>("elementModels", "element model", ElementModel.class);

  /** Returns a use with typical parameters, such as {@code cosine:1.5}. */
  String example();

  /**
   * Returns one member of the family.
   *
   * @param parameters what followed the colon, split at commas
   * @throws InputException if they are wrong
   */
  ElementPattern pattern(List<String> parameters);

  /** Returns the example of each installed model that works. */
  static List<String> examples() {
    return List.copyOf(CATALOGUE.ask(ElementModel::example).values());
  }
}
