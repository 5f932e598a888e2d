package org.trophic.workbench.projects;

import java.awt.Image;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.openide.awt.UndoRedo;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.ImageUtilities;
import org.openide.util.WeakListeners;
import org.openide.util.lookup.Lookups;
import org.trophic.workbench.shell.PlainText;

/** A node of a project's tree, which redraws when the project changes and shows text as text. */
abstract class TreeNode extends AbstractNode implements ChangeListener {
  private static final UndoRedo.Provider UNDO = History::shared;

  final ProjectHome home;

  @SuppressWarnings("this-escape")
  TreeNode(ProjectHome home, String name, Children children, List<?> context) {
    super(children, Lookups.fixed(with(context, home)));
    this.home = home;
    super.setName(name);
    home.addListener(WeakListeners.change(this, null));
  }

  private static Object[] with(List<?> context, ProjectHome home) {
    var all = new ArrayList<Object>(context);
    all.addAll(List.of(home, UNDO));
    return all.toArray();
  }

  abstract String label();

  abstract Icon icon();

  /** Returns the words that follow the label in a softer colour, or the empty text. */
  String aside() {
    return "";
  }

  String tip() {
    return label();
  }

  @Override
  public final String getDisplayName() {
    return PlainText.of(label());
  }

  @Override
  public final String getHtmlDisplayName() {
    return PlainText.escaped(label())
        + " <font color='#8a9199'>"
        + PlainText.escaped(aside().isEmpty() ? "" : "(" + aside() + ")")
        + "</font>";
  }

  @Override
  public final String getShortDescription() {
    return PlainText.of(tip().lines().findFirst().orElse(""));
  }

  @Override
  public final Image getIcon(int type) {
    return ImageUtilities.icon2Image(icon());
  }

  @Override
  public final Image getOpenedIcon(int type) {
    return getIcon(type);
  }

  @Override
  public boolean canCopy() {
    return false;
  }

  @Override
  public void stateChanged(ChangeEvent event) {
    if (getChildren() instanceof Listing<?> listing) {
      listing.relist();
    }
    fireDisplayNameChange(null, null);
    fireIconChange();
    fireOpenedIconChange();
  }

  /** Returns a menu item whose refusals are shown to the user. */
  static Action action(String name, Runnable work) {
    return new AbstractAction(name) {
      @Override
      public void actionPerformed(ActionEvent event) {
        Commands.attempt(name.replace("…", ""), work);
      }
    };
  }

  /** Children that are listed again when the project changes. */
  static final class Listing<K> extends Children.Keys<K> {
    private final Supplier<List<K>> keys;
    private final Function<K, Node> maker;

    Listing(Supplier<List<K>> keys, Function<K, Node> maker) {
      this.keys = keys;
      this.maker = maker;
    }

    void relist() {
      setKeys(keys.get());
    }

    @Override
    protected void addNotify() {
      relist();
    }

    @Override
    protected Node[] createNodes(K key) {
      return new Node[] {maker.apply(key)};
    }
  }
}
