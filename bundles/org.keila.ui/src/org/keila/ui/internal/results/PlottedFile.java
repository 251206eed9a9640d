package org.keila.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.keila.core.format.ImportSettings;
import org.keila.core.input.Arguments;
import org.keila.model.DataItem;
import org.keila.model.ImportSetting;
import org.keila.ui.Request;
import org.keila.ui.internal.ProjectHandle;

/** A data file, in a project or not. */
public record PlottedFile(Path file) implements Subject {
  /** The engine that says what files hold. */
  public static final String ENGINE = "inspect";

  @Override
  public Optional<Request> request() {
    if (file.toString().matches("(?i).*\\.(html|pdf|png|svg|md|keila)")) {
      return Optional.empty();
    }
    Arguments arguments = withImportSettings(Arguments.NONE.with("files", file.toString()));
    return Optional.of(
        new Request(this, String.valueOf(file.getFileName()), ENGINE, warnings -> arguments));
  }

  /** A file that a project has imported is read as that project reads it. */
  private Arguments withImportSettings(Arguments plain) {
    Arguments arguments = plain;
    Optional<DataItem> holder =
        ProjectHandle.all().stream()
            .flatMap(project -> project.itemHolding(file).stream())
            .findFirst();
    for (ImportSetting setting :
        holder.<List<ImportSetting>>map(DataItem::getSettings).orElse(List.of())) {
      // The order of a set of files means nothing for one of them.
      if (holder.orElseThrow().getFiles().size() == 1
          || !setting.getName().equals(ImportSettings.ORDER.name())) {
        arguments = arguments.with(setting.getName(), setting.getValue());
      }
    }
    return arguments;
  }
}
