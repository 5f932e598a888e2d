package org.trophic.spark;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.WorkerInfo;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.trophic.api.InputException;
import scala.reflect.ClassTag;

/**
 * Where a standalone master is, and the checks of it. Left to itself, Spark would try a wrong
 * address for a minute, and wait for workers for ever.
 */
record MasterAddress(String host, int port) {
  static final String SCHEME = "spark://";

  private static final int CONNECT_MILLIS = 5000;

  static MasterAddress parse(String address) {
    try {
      var uri = new URI(address).parseServerAuthority();
      var master = new MasterAddress(String.valueOf(uri.getHost()), uri.getPort());
      if (master.port > 0 && master.port < 65536 && master.toString().equals(address)) {
        return master;
      }
    } catch (URISyntaxException e) {
      // The message below shows the right form.
    }
    throw new InputException(
        "\""
            + address
            + "\" is not the address of a Spark master, which has the form spark://HOST:7077.");
  }

  /** Returns this machine's address on the route to the master, to which the workers connect. */
  String reach() throws IOException {
    try (var socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      return socket.getLocalAddress().getHostAddress();
    } catch (IOException e) {
      String reason = e instanceof UnknownHostException ? "No such host" : e.getMessage();
      throw new IOException(
          "Cannot reach %s: %s. Check the address, and that the master is running."
              .formatted(this, reason),
          e);
    }
  }

  /** Fails unless a master answers here, and has a worker that can take an executor. */
  void checkWorkers(SparkConf conf, int megabytes) throws IOException {
    List<WorkerInfo> workers = workers(conf);
    if (workers.stream().allMatch(MasterAddress::isGone)) {
      throw new IOException("The master at " + this + " has no workers. Start at least one.");
    }
    if (workers.stream().allMatch(worker -> worker.memory() < megabytes)) {
      throw new IOException(
          "No worker of %s has %s MB. Ask for less, as with TROPHIC_JAVA_OPTS=-Dspark.executor.memory=512m."
              .formatted(this, megabytes));
    }
  }

  /**
   * A master goes on listing a dead worker, without marking it. Only a refused connection proves
   * that it is gone.
   */
  private static boolean isGone(WorkerInfo worker) {
    try (var socket = new Socket()) {
      socket.connect(new InetSocketAddress(worker.host(), worker.port()), CONNECT_MILLIS / 5);
      return false;
    } catch (IOException e) {
      return e instanceof ConnectException;
    }
  }

  private List<WorkerInfo> workers(SparkConf conf) throws IOException {
    SparkConf brief =
        conf.clone().set("spark.rpc.lookupTimeout", "10s").set("spark.rpc.askTimeout", "10s");
    RpcEnv client = Daemon.rpc("trophic", conf.get("spark.driver.host"), 0, brief, true);
    try {
      DeployMessages.MasterStateResponse state =
          client
              .setupEndpointRef(new RpcAddress(host, port), Master.ENDPOINT_NAME())
              .askSync(
                  DeployMessages.RequestMasterState$.MODULE$,
                  ClassTag.<DeployMessages.MasterStateResponse>apply(
                      DeployMessages.MasterStateResponse.class));
      return Arrays.asList(state.workers());
    } catch (Exception e) {
      throw new IOException(
          ("The server at %s does not answer as a master of Spark %s. Check the port, the"
                  + " version and any secret.")
              .formatted(this, org.apache.spark.package$.MODULE$.SPARK_VERSION_SHORT()),
          e);
    } finally {
      client.shutdown();
    }
  }

  @Override
  public String toString() {
    return SCHEME + host + ":" + port;
  }
}
