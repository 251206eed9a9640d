package org.keila.ui.editors.internal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.keila.model.DesignFeed;
import org.keila.model.DesignTarget;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.Project;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.widgets.Details;

/** The design feeds and the targets. */
final class FeedTopic implements Topic {
  @Override
  public String title() {
    return "Feeds";
  }

  @Override
  public String introduction() {
    return "A feed is the excitation that you designed for an array without coupling, and a target is the element pattern that you designed it for. Name them here, and several studies can share them.";
  }

  @Override
  public List<? extends Item> items(Project project) {
    return Stream.<Item>concat(project.getFeeds().stream(), project.getTargets().stream()).toList();
  }

  @Override
  public List<Addition> additions(Editing editing) {
    DesignFeed feed = KeilaFactory.eINSTANCE.createDesignFeed();
    feed.setName("Feed");
    DesignTarget target = KeilaFactory.eINSTANCE.createDesignTarget();
    target.setName("Target");
    return List.of(
        new Addition("Feed", () -> editing.add(editing.project().getFeeds(), feed)),
        new Addition("Target", () -> editing.add(editing.project().getTargets(), target)));
  }

  @Override
  public void fill(Details details, Item item) {
    Composite group = details.group();
    details.fields(group, item, Fields.of(item));
    if (item instanceof DesignFeed feed) {
      if (feed.getFiles().isEmpty()) {
        details.text(
            group,
            () ->
                "Give a taper, or a value for each port, as in 1,0.5@30,1+2j. A column from a spreadsheet can be pasted on the feed in the list.");
        details.button(
            details.buttons(group),
            "Read from a file…",
            "Takes the feed from a data file.",
            () -> DataSections.choose(details.editing(), feed, group.getShell()));
      } else {
        details.button(
            details.buttons(group),
            "Type it instead",
            "Goes back to a definition. The file stays in the project's folder.",
            () ->
                details
                    .editing()
                    .change(
                        "Drop file",
                        feed,
                        () -> DataSections.take(feed, KeilaFactory.eINSTANCE.createDesignFeed())));
        DataSections.add(details, feed);
      }
    }
  }
}
