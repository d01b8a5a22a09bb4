package org.codewright.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.codewright.format.AtomicFiles;

/** A Slurm cluster of one node, in a network namespace of its own. It needs root. */
final class Cluster implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=HOST(127.0.0.1)
      SlurmUser=root
      AuthType=auth/none
      CredType=cred/none
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      JobAcctGatherType=jobacct_gather/none
      MpiDefault=none
      MailProg=/bin/true
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SlurmdParameters=config_overrides
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      ReturnToService=2
      MaxArraySize=3
      StateSaveLocation=DIR/state
      SlurmdSpoolDir=DIR/spool
      SlurmctldPidFile=DIR/slurmctld.pid
      SlurmdPidFile=DIR/slurmd.pid
      NodeName=HOST NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
      PartitionName=small Nodes=ALL Default=YES
      PartitionName=long Nodes=ALL
      """;

  // Addresses resolve only if some interface has one other than 127.0.0.1.
  private static final String START =
      """
      export PATH="$PATH:/usr/sbin:/sbin" SLURM_CONF="$1/slurm.conf"
      sed -i "s/HOST/$(hostname -s)/" "$SLURM_CONF"
      ip link set lo up && ip address add 127.0.0.2/8 dev lo || exit 1
      mkdir "$1/state" "$1/spool"
      : >"$1/ready"
      slurmctld -D &
      slurmd -D &
      wait
      """;

  private final Path folder;
  private final Child daemons;

  Cluster(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    AtomicFiles.write(
        folder.resolve("slurm.conf"), CONFIGURATION.replace("DIR", folder.toString()));
    daemons =
        Child.start(
            folder, List.of("unshare", "--net", "sh", "-c", START, "sh", folder.toString()));
    daemons.await(() -> Files.exists(folder.resolve("ready")));
    daemons.await(() -> call("sinfo", "--noheader", "--format=%t").contains("idle"));
  }

  /** Runs a command on the cluster's login node, and gives its output. */
  String call(String... command) {
    return call(List.of(command));
  }

  String call(List<String> command) {
    List<String> entered =
        new ArrayList<>(
            List.of(
                "nsenter",
                "--net",
                "--target",
                Long.toString(daemons.process().pid()),
                "env",
                "SLURM_CONF=" + folder.resolve("slurm.conf")));
    entered.addAll(command);
    try (Child child = Child.start(folder, entered)) {
      child.status();
      return child.output();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  void await(BooleanSupplier condition) throws InterruptedException {
    daemons.await(condition);
  }

  void awaitEmptyQueue() throws InterruptedException {
    while (!call("squeue", "--noheader").isEmpty()) {
      Thread.sleep(500);
    }
  }

  @Override
  public void close() {
    call("scancel", "--user=root");
    daemons.process().descendants().forEach(ProcessHandle::destroyForcibly);
    daemons.close();
  }
}
