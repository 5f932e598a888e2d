package org.trophic.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import javax.imageio.ImageIO;

/** Starts the platform as its launcher would, beside a script, in a class loader of its own. */
public final class Boot {
  private Boot() {}

  /** Takes the product's folder, the folder of the user's data, and the script's class. */
  public static void main(String[] arguments) throws Exception {
    Path product = Path.of(arguments[0]);
    Path folder = Path.of(arguments[1]);
    // The platform takes over the standard streams for its log.
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    App app = null;
    try {
      startPlatform(product, folder);
      app = new App(folder, out);
      var constructor =
          Class.forName(arguments[2]).asSubclass(Script.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      constructor.newInstance().run(app);
      app.kill();
    } catch (Throwable failure) {
      failure.printStackTrace(out);
      if (app != null) {
        ImageIO.write(app.screenshot(), "png", folder.resolve("failure.png").toFile());
        out.println(
            "The screen is in " + folder.resolve("failure.png") + "\n" + app.loggedFaults());
      }
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private static void startPlatform(Path product, Path folder) throws Exception {
    Path home = Files.createDirectories(folder.resolve("home"));
    System.setProperty("user.home", home.toString());
    System.setProperty("trophic.home", home.resolve(".trophic").toString());
    Path user = home.resolve(".trophic/workbench");
    System.setProperty("netbeans.home", product.resolve("platform").toString());
    System.setProperty(
        "netbeans.dirs", product.resolve("trophic") + File.pathSeparator + product.resolve("ide"));
    System.setProperty("netbeans.user", user.toString());
    System.setProperty("org.netbeans.CLIHandler.server", "false");
    var jars = new ArrayList<URL>();
    try (var files = Files.newDirectoryStream(product.resolve("platform/lib"), "*.jar")) {
      for (Path jar : files) {
        jars.add(jar.toUri().toURL());
      }
    }
    var loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    String[] options = {"--userdir", user.toString(), "--branding", "trophic", "--nosplash"};
    loader
        .loadClass("org.netbeans.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) options);
  }
}
