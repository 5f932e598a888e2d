package org.trophic.workbench.plots.run;

import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;

/** A result that a window shows, and what it answers. */
public final class Shown {
  /** How a result came about. */
  enum Quality {
    /** A rough run. */
    DRAFT,
    /** A full run that has not reached its end. */
    PARTIAL,
    /** A full run. */
    FULL
  }

  private final Optional<Request> request;
  private final Result result;
  private final Quality quality;
  private final List<String> swept;

  /** Describes a result. Its request is unknown if it is an old one from a cache. */
  Shown(Optional<Request> request, Result result, Quality quality) {
    this.request = request;
    this.result = result;
    this.quality = quality;
    swept = request.map(each -> SweptValues.by(each, result)).orElse(List.of());
  }

  /** Returns the result. */
  public Result result() {
    return result;
  }

  /** Tells whether it is of a full run that reached its end. */
  public boolean isFull() {
    return quality == Quality.FULL;
  }

  Optional<Request> request() {
    return request;
  }

  List<String> swept() {
    return swept;
  }

  boolean isOf(Request exactly) {
    return request.filter(exactly::equals).isPresent();
  }

  /** Tells whether it is of this request, apart from the values that it sweeps. */
  boolean answers(Request wanted) {
    return request.filter(own -> SweptValues.alike(own, wanted, swept)).isPresent();
  }

  boolean isOfText(Model model) {
    return request.filter(own -> own.model().text().equals(model.text())).isPresent();
  }
}
