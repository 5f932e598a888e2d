package org.trophic.workbench.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.Home;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotWindow;
import org.trophic.workbench.shell.Scenario;

/** A home that keeps everything in memory. */
public final class TestHome implements Home {
  public static final String TEXT = "x(n+1) = a*x + b\nparam a = 1 in [0, 4], b = 2\nstate x = 0.5";

  private final List<LiveScenario> scenarios = new ArrayList<>();
  private final Map<String, Result> results = new ConcurrentHashMap<>();
  private final Map<Request, String> keys = new HashMap<>();

  public LiveScenario add(String name, String text) {
    scenarios.add(new LiveScenario(this, Scenario.of(name, Model.parse(name, text))));
    return scenarios.getLast();
  }

  @Override
  public String id() {
    return "test";
  }

  @Override
  public String title() {
    return "Test";
  }

  @Override
  public List<LiveScenario> scenarios() {
    return scenarios;
  }

  @Override
  public LiveScenario addScenario(String name, LiveScenario from) {
    return add(name, from.model().text());
  }

  @Override
  public void edit(LiveScenario scenario) {}

  @Override
  public Optional<String> modelArgument(LiveScenario scenario) {
    return Optional.empty();
  }

  @Override
  public void keep(PlotWindow window) {}

  @Override
  public String readLayout() {
    return "";
  }

  @Override
  public void writeLayout(String layout) {}

  @Override
  public synchronized String cacheKey(Request request) {
    return keys.computeIfAbsent(request, _ -> "key" + keys.size());
  }

  @Override
  public Optional<Result> cached(String key) {
    return Optional.ofNullable(results.get(key));
  }

  @Override
  public void cache(Request request, Result result) {
    results.put(cacheKey(request), result);
  }
}
