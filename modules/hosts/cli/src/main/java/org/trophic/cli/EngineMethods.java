package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;
import org.trophic.language.MatrixFiles;
import org.trophic.plugins.ModelOpener;
import org.trophic.settings.ModelValues;
import org.trophic.settings.Schema;
import org.trophic.text.NamedText;

/**
 * What the resident engine can be asked. A request carries all that it needs, so a new engine can
 * answer it too.
 */
final class EngineMethods {
  private static final int REMEMBERED = 16;

  private final Map<List<String>, Model> models = new LinkedHashMap<>();

  /** The latest results, so that drawing one does not compute it again. */
  private final Map<Request, SoftReference<Result>> results = new LinkedHashMap<>();

  /** Does a request's work, and returns what writes its answer. */
  Replies.Body call(PendingRequest request) throws IOException {
    RequestFields fields = request.fields;
    String method = fields.text("method");
    return switch (method) {
      case "analyses" -> Descriptions.ofAnalyses(Main.analyses());
      case "models" -> Descriptions.ofModels(Catalogue.installed());
      case "model" -> Descriptions.of(model(fields));
      case "derive" -> derived(fields);
      case "run" -> new ResultJson(run(request, false), fields.isOn("binary"));
      case "write" -> written(request);
      default ->
          throw new InputException(
              "There is no method "
                  + NamedText.quote(method)
                  + ". The methods are: analyses, models, model, derive, run, write, cancel.");
    };
  }

  private Model model(RequestFields request) {
    RequestFields given = request.inner("model");
    Optional<String> source = given.optionalText("open");
    Model model =
        source.isPresent() ? ModelOpener.open(Catalogue.installed(), source.get()) : parsed(given);
    Options values = given.options();
    return ModelValues.start(
        ModelValues.set(model, values.get(ModelValues.SET)), values.get(ModelValues.START));
  }

  private Model parsed(RequestFields given) {
    String name = given.optionalText("name").orElse("model");
    String text =
        MatrixFiles.withValues(name, given.text("text"), MatrixFiles.beside(Path.of("model")));
    Model known = models.get(List.of(name, text));
    return remember(models, List.of(name, text), known != null ? known : Model.parse(name, text));
  }

  private static <K, V> V remember(Map<K, V> latest, K key, V value) {
    latest.remove(key);
    latest.put(key, value);
    if (latest.size() > REMEMBERED) {
      latest.remove(latest.keySet().iterator().next());
    }
    return value;
  }

  private Replies.Body derived(RequestFields fields) {
    Model model = model(fields);
    Transform transform = DeriveCommand.transform(fields.optionalText("as"), model);
    String text = transform.derive(model, fields.optionalText("name"));
    return json ->
        json.beginObject()
            .name("text")
            .value(text)
            .name("model")
            .value(transform.givesModel())
            .endObject();
  }

  private Request asked(RequestFields fields) {
    return new Request(fields.text("analysis"), model(fields), fields.inner("options").options());
  }

  private Result run(PendingRequest pending, boolean mayReuse) {
    Request request = asked(pending.fields);
    SoftReference<Result> known = mayReuse ? results.get(request) : null;
    Result result = known == null ? null : known.get();
    if (result == null) {
      var command = new AnalysisCommand(Catalogue.installed().analyzer(request.analyzer()));
      Arguments given = Arguments.parse(words(request.options()), command);
      Runner runner = command.residentRunner(given);
      pending.attach(runner);
      result =
          runner.execute(new Request(request.analyzer(), request.model(), command.settings(given)));
      if (runner.isCancelled()) {
        return result;
      }
    }
    var _ = remember(results, request, new SoftReference<>(result));
    return result;
  }

  private static List<String> words(Options options) {
    return options.names().stream()
        .flatMap(name -> options.get(name).stream().map(value -> "--" + name + "=" + value))
        .toList();
  }

  /** Writes a result to a file as {@code --out} does, and passes on what that would print. */
  private Replies.Body written(PendingRequest pending) throws IOException {
    RequestFields fields = pending.fields;
    Request request = asked(fields);
    var command = new AnalysisCommand(Catalogue.installed().analyzer(request.analyzer()));
    Options export = fields.inner("export").options().with("out", fields.text("file"));
    var printed = new ByteArrayOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), printed, printed, false);
    var outputs = new Outputs(Arguments.parse(words(export), command), terminal);
    Result result = run(pending, true);
    pending.checkpoint();
    Options settings = command.settings(Arguments.parse(words(request.options()), command));
    Model used = Schema.of(command.declaration()).bind(request.model(), settings).model();
    var document = new ResultDocument(command.name(), used.name(), Trophic.version(), result);
    int status = outputs.writeFiles(document, used, Duration.ZERO);
    String messages = printed.toString(UTF_8).strip().replaceFirst("^trophic: ", "");
    if (status == Command.BAD_INPUT) {
      throw new InputException(messages);
    }
    if (status != Command.DONE) {
      throw new IOException(messages.isEmpty() ? "The run gave nothing to write." : messages);
    }
    List<Warning> warnings =
        messages
            .lines()
            .map(line -> new Warning("export", line.replaceFirst("^warning: ", "")))
            .toList();
    return json -> {
      Replies.warnings(json.beginObject(), warnings);
      json.endObject();
    };
  }
}
