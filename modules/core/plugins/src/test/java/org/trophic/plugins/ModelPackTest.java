package org.trophic.plugins;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.api.Catalogue;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

class ModelPackTest {
  private static final String TEXT = "x(n+1) = α*x\nparam α = 2\nstate x = 1\n";

  @TempDir Path work;

  private void write(String path, String text) throws IOException {
    Path file = work.resolve("My Lab").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, UTF_16);
  }

  private ModelPack pack() throws IOException {
    return new ModelPack(Catalogue.installed(), work.resolve("My Lab"), Optional.empty(), "1.2");
  }

  @Test
  void modelsAndProjectsComeOutAsTheyWentIn() throws IOException {
    write("Grey Seal.model", TEXT);
    write("notes.txt", "not a model");
    write("paper/trophic.yaml", "format: 1\n");
    write("paper/models/prey.model", TEXT);
    write("paper/.trophic/cache.model", "not shared");
    var plugins = new Plugins(work.resolve("plugins"));

    pack().write(work.resolve("a.jar"));
    Plugin added = plugins.add(work.resolve("a.jar"));

    assertThat(added.hasCode()).isFalse();
    assertThat(added.adds()).containsExactly("model my-lab.grey-seal", "project my-lab.paper");
    var catalogue = new InstalledCatalogue(plugins);
    assertThat(ModelOpener.open(catalogue, "my-lab.grey-seal").text()).isEqualTo(TEXT);
    ProjectSource project = catalogue.all(ModelProvider.class).getLast().projects().getFirst();
    assertThat(project.text()).isEqualTo("format: 1\n");
    assertThat(project.models()).map(ModelSource::id).containsExactly("prey");
    pack().write(work.resolve("b.jar"));
    assertThat(work.resolve("b.jar")).hasSameBinaryContentAs(work.resolve("a.jar"));
  }

  @Test
  void refusesWhatCouldNotBeInstalled() throws IOException {
    write("notes.txt", "");
    assertThatThrownBy(this::pack).hasMessageContaining("holds no model");
    write("a/seal.model", TEXT);
    write("b/seal.model", TEXT);
    assertThatThrownBy(this::pack).hasMessageContaining("second model with the id my-lab.seal");
    write("a/seal.model", "x' = (");
    assertThatThrownBy(this::pack).hasMessageContaining("seal.model:1:");
  }
}
