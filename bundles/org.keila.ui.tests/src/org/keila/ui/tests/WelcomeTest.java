package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.keila.ui.internal.WelcomeView;
import org.keila.ui.internal.results.ModelItem;
import org.osgi.framework.FrameworkUtil;

@ExtendWith(Workbench.class)
class WelcomeTest {
  @Test
  void everyLinkLeadsWhereItSays() throws IOException, PartInitException {
    String page;
    try (InputStream content =
        FrameworkUtil.getBundle(WelcomeView.class).getEntry("welcome.xml").openStream()) {
      page = new String(content.readAllBytes(), StandardCharsets.UTF_8);
    }
    WelcomeView view = Workbench.view(WelcomeView.ID, WelcomeView.class);
    List<String> links =
        java.util.regex.Pattern.compile("href=\"(.*?)\"")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertFalse(links.isEmpty());
    for (String link : links) {
      String[] parts = link.split(":");
      if (parts[0].equals("command")) {
        assertTrue(
            PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(parts[1])
                .isHandled(),
            link);
        continue;
      }
      view.follow(link);
      Workbench.settle();
      if (parts[0].equals("view")) {
        assertEquals(parts[1], Workbench.page().getActivePartReference().getId());
      } else {
        ModelItem shown = (ModelItem) Workbench.result().request().subject();
        assertTrue(
            ("item:" + shown.project().name() + ":" + shown.id())
                .startsWith(link.replace("example:", "item:")),
            link);
      }
    }
  }
}
