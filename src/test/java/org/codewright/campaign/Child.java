package org.codewright.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.codewright.cli.Main;
import org.codewright.format.AtomicFiles;

/** The program in a process of its own, whose output goes to a file. */
record Child(Process process, Path log) implements AutoCloseable {
  /** The command that starts the program. */
  static List<String> program(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** The same, hearing SIGINT even beneath a background job, whose children ignore it. */
  static List<String> interruptible(Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", "--"));
    command.addAll(program(arguments));
    return command;
  }

  static Child start(Path folder, List<String> command) throws IOException {
    Path log = Files.createTempFile(folder, "child", ".log");
    return new Child(
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start(),
        log);
  }

  /** Waits for the condition, which the process must bring about while it lives. */
  void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      assertThat(process.isAlive() || condition.getAsBoolean()).as(this::output).isTrue();
      Thread.sleep(20);
    }
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  int status() throws InterruptedException {
    return process.waitFor();
  }

  String output() {
    return AtomicFiles.read(log).orElse("");
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
