package org.trophic.workbench.jobs;

import java.awt.FlowLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.openide.util.NbPreferences;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.jobs.Clusters;
import org.trophic.jobs.Scheduler;
import org.trophic.workbench.shell.Widgets;

/**
 * Chooses where new jobs are computed. The address is remembered, but every session starts on this
 * computer, since the cluster may be gone.
 */
final class WhereChoice extends JPanel {
  private static final String HERE = "this computer";
  private static final String CLUSTER = "a cluster";
  private static final String KEY = "cluster";

  private final Scheduler scheduler;
  private final Preferences remembered = NbPreferences.forModule(WhereChoice.class);
  private final JComboBox<String> where = new JComboBox<>(new String[] {HERE, CLUSTER});
  private final JTextField address =
      new JTextField(remembered.get(KEY, "spark://127.0.0.1:7077"), 18);

  WhereChoice(Scheduler scheduler) {
    super(new FlowLayout(FlowLayout.RIGHT, 6, 2));
    this.scheduler = scheduler;
    var label = new JLabel("Compute on");
    label.setLabelFor(where);
    where.setName("Compute on");
    where.setToolTipText(
        "This applies to jobs that start from now on. Drafts always run on this computer.");
    where.setSelectedItem(scheduler.cluster().isPresent() ? CLUSTER : HERE);
    where.addActionListener(_ -> apply());
    address.setName("Cluster address");
    address.getAccessibleContext().setAccessibleName("Cluster address");
    address.setToolTipText("The address of the cluster. Press Enter to use it.");
    address.addActionListener(_ -> where.setSelectedItem(CLUSTER));
    address.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            apply();
          }
        });
    add(label);
    add(where);
    add(address);
  }

  private void apply() {
    String typed = address.getText().strip();
    scheduler.setCluster(Optional.empty());
    if (CLUSTER.equals(where.getSelectedItem())) {
      try {
        Clusters.executorFor(typed, Catalogue.installed());
        scheduler.setCluster(Optional.of(typed));
        remembered.put(
            KEY, typed.substring(0, Math.min(typed.length(), Preferences.MAX_VALUE_LENGTH)));
      } catch (InputException e) {
        where.setSelectedItem(HERE);
        Widgets.complain("Cannot Use the Cluster", e.getMessage());
      }
    }
  }
}
