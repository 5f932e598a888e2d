package org.trophic.workbench.projects;

import java.awt.EventQueue;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ProjectInformation;
import org.netbeans.api.project.ui.OpenProjects;
import org.netbeans.spi.project.ProjectFactory;
import org.netbeans.spi.project.ui.LogicalViewProvider;
import org.netbeans.spi.project.ui.ProjectOpenedHook;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileChangeListener;
import org.openide.filesystems.FileEvent;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileRenameEvent;
import org.openide.filesystems.FileUtil;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.project.ProjectFiles;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.PlainText;

/** A project as the platform's project system knows it: any folder that has a project file. */
public final class PlatformProject implements Project {
  /** The platform asks this which folders are projects. */
  @ServiceProvider(service = ProjectFactory.class)
  public static final class Factory implements ProjectFactory {
    @Override
    public boolean isProject(FileObject folder) {
      return FileUtil.toFile(folder) != null && folder.getFileObject(ProjectFiles.MAIN) != null;
    }

    @Override
    public @Nullable Project loadProject(
        FileObject folder, org.netbeans.spi.project.ProjectState state) {
      return isProject(folder) ? new PlatformProject(folder) : null;
    }

    // Every change is written as it is made, so the platform is never told of one.
    @Override
    public void saveProject(Project project) {}
  }

  private final FileObject folder;
  private final ProjectHome home;
  private final Lookup lookup;

  private PlatformProject(FileObject folder) {
    this.folder = folder;
    this.home = new ProjectHome(Objects.requireNonNull(FileUtil.toFile(folder)).toPath());
    this.lookup = Lookups.fixed(this, home, new Information(), new Hook(), new View());
  }

  @Override
  public FileObject getProjectDirectory() {
    return folder;
  }

  @Override
  public Lookup getLookup() {
    return lookup;
  }

  private final class Information implements ProjectInformation {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private String lastName = "";

    Information() {
      home.addListener(_ -> {
        String before = lastName;
        lastName = getDisplayName();
        changes.firePropertyChange(PROP_DISPLAY_NAME, before, lastName);
      });
    }

    @Override
    public String getName() {
      return folder.getNameExt();
    }

    @Override
    public String getDisplayName() {
      return PlainText.of(home.title());
    }

    @Override
    public Icon getIcon() {
      return Glyph.FOLDER.icon();
    }

    @Override
    public Project getProject() {
      return PlatformProject.this;
    }

    @Override
    public void addPropertyChangeListener(PropertyChangeListener listener) {
      changes.addPropertyChangeListener(listener);
    }

    @Override
    public void removePropertyChangeListener(PropertyChangeListener listener) {
      changes.removePropertyChangeListener(listener);
    }
  }

  private final class View implements LogicalViewProvider {
    @Override
    public Node createLogicalView() {
      return new RootNode(PlatformProject.this, home);
    }

    @Override
    public @Nullable Node findPath(Node root, Object target) {
      return null;
    }
  }

  /** Reads the project as it opens, and again when its files or the installed plug-ins change. */
  private final class Hook extends ProjectOpenedHook {
    private static final int SETTLE_MILLIS = 100;

    private final RequestProcessor.Task reload = OpenHomes.DISK.create(home.state()::reload);
    private final Runnable schedule = this::reloadSoon;
    private final File main = home.state().file(ProjectFiles.MAIN).toFile();
    private final Path models = home.state().file(ProjectFiles.MODELS);
    private boolean watchesModels;
    private final FileChangeListener watcher =
        new FileChangeAdapter() {
          @Override
          public void fileChanged(FileEvent event) {
            reloadSoon();
          }

          @Override
          public void fileDataCreated(FileEvent event) {
            reloadSoon();
          }

          @Override
          public void fileFolderCreated(FileEvent event) {
            reloadSoon();
          }

          @Override
          public void fileDeleted(FileEvent event) {
            reloadSoon();
          }

          @Override
          public void fileRenamed(FileRenameEvent event) {
            reloadSoon();
          }
        };

    private void reloadSoon() {
      reload.schedule(SETTLE_MILLIS);
    }

    @Override
    protected void projectOpened() {
      FileUtil.addFileChangeListener(watcher, main);
      watchesModels = !Files.isSymbolicLink(models);
      if (watchesModels) {
        FileUtil.addRecursiveListener(watcher, models.toFile(), _ -> false, null);
      }
      Catalogue.installed().addListener(schedule);
      home.state().reload();
      OpenHomes.ALL.add(home);
      RecentFolders.add(home.state().folder().path());
      EventQueue.invokeLater(home::start);
    }

    @Override
    protected void projectClosed() {
      FileUtil.removeFileChangeListener(watcher, main);
      if (watchesModels) {
        FileUtil.removeRecursiveListener(watcher, models.toFile());
      }
      Catalogue.installed().removeListener(schedule);
      // The platform also closes projects as it exits, when they are to come back as they were.
      boolean exiting =
          Arrays.asList(OpenProjects.getDefault().getOpenProjects()).contains(PlatformProject.this);
      if (!exiting) {
        OpenHomes.ALL.remove(home);
        EventQueue.invokeLater(() -> {
          home.stop(false);
          History.shared().discardAllEdits();
        });
      }
    }
  }
}
