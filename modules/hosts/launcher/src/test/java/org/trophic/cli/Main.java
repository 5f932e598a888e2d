package org.trophic.cli;

/** Stands in for the command line: tells whether the Vector API is there, and exits as told. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      System.out.print(Class.forName("jdk.incubator.vector.DoubleVector").getSimpleName());
    } catch (ClassNotFoundException e) {
      System.out.print("absent");
    }
    System.exit(Integer.parseInt(args[0]));
  }
}
