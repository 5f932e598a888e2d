package org.trophic.driver;

/** What is done in one run of the application. It is made by its constructor with no arguments. */
public interface Script {
  /** Operates the application. Whatever it throws fails the run. */
  void run(App app) throws Exception;
}
