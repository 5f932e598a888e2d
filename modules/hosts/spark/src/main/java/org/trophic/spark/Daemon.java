package org.trophic.spark;

import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.ui.MasterWebUI;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.deploy.worker.ui.WorkerWebUI;
import org.apache.spark.internal.config.package$;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * The processes of {@code scripts/cluster}: Spark's own standalone master and worker, on loopback.
 * Spark has no setting that turns off their web servers, so each is given one that never binds.
 */
public final class Daemon {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int WORKER_MEGABYTES = 1024;

  private Daemon() {}

  /** Takes {@code master PORT}, and prints its address; or {@code worker ADDRESS CORES FOLDER}. */
  public static void main(String[] words) {
    SparkConf conf =
        new SparkConf()
            .set("spark.master.rest.enabled", "false")
            .set("spark.port.maxRetries", "0")
            // Each run leaves a copy of the engine in each worker's folder.
            .set("spark.worker.cleanup.enabled", "true")
            .set("spark.worker.cleanup.appDataTtl", "3600");
    boolean isMaster = words[0].equals("master");
    RpcEnv rpc =
        isMaster
            ? rpc(Master.SYSTEM_NAME(), LOOPBACK, Integer.parseInt(words[1]), conf, false)
            : rpc(Worker.SYSTEM_NAME(), LOOPBACK, 0, conf, false);
    if (isMaster) {
      rpc.setupEndpoint(Master.ENDPOINT_NAME(), new QuietMaster(rpc, conf));
      System.out.println(rpc.address().toSparkURL());
    } else {
      rpc.setupEndpoint(
          Worker.ENDPOINT_NAME(),
          new QuietWorker(rpc, conf, words[1], Integer.parseInt(words[2]), words[3]));
    }
    rpc.awaitTermination();
  }

  static RpcEnv rpc(String name, String host, int port, SparkConf conf, boolean asClient) {
    return RpcEnv.create(name, host, port, conf, security(conf), asClient);
  }

  private static SecurityManager security(SparkConf conf) {
    return new SecurityManager(conf, Option.empty(), package$.MODULE$.AUTH_SECRET_FILE());
  }

  private static final class QuietMaster extends Master {
    QuietMaster(RpcEnv rpc, SparkConf conf) {
      super(rpc, rpc.address(), 0, security(conf), conf);
    }

    @Override
    public MasterWebUI org$apache$spark$deploy$master$Master$$webUi() {
      return new MasterWebUI(this, 0) {
        @Override
        public void bind() {}
      };
    }
  }

  private static final class QuietWorker extends Worker {
    QuietWorker(RpcEnv rpc, SparkConf conf, String master, int cores, String folder) {
      super(
          rpc,
          0,
          cores,
          WORKER_MEGABYTES,
          new RpcAddress[] {RpcAddress.fromSparkURL(master)},
          ENDPOINT_NAME(),
          folder,
          conf,
          security(conf),
          Option.empty(),
          null);
    }

    @Override
    public WorkerWebUI org$apache$spark$deploy$worker$Worker$$webUi() {
      return new WorkerWebUI(this, workDir(), 0) {
        @Override
        public void bind() {}
      };
    }
  }
}
