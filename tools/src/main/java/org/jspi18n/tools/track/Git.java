package org.jspi18n.tools.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a repository through the {@code git} program. It runs only plumbing commands, whose output
 * no configuration changes. Paths are from the repository's root.
 */
final class Git implements Closeable {
  /** A file's content at a commit. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Blob(String id, byte[] bytes) {}

  /** Why a repository's history cannot be had. It is no failure of the command. */
  static final class NoHistoryException extends Exception {
    private static final long serialVersionUID = 1;

    NoHistoryException(String reason) {
      super(reason);
    }
  }

  private static final Pattern OBJECT = Pattern.compile("\\p{XDigit}{40,} \\w+ \\d+");

  private final Path root;
  private final String head;
  private final Process objects;

  /** Opens the repository whose work tree starts at a folder. */
  Git(Path root) throws IOException, NoHistoryException {
    this.root = root;
    try {
      start("--version").destroy();
    } catch (IOException absent) {
      throw new NoHistoryException("git is not on the PATH");
    }
    try {
      if (run("", "rev-parse", "--is-shallow-repository").strip().equals("true")) {
        throw new NoHistoryException(
            "this is a shallow clone. To learn from history instead, discard what this run records, run git fetch --unshallow, and track again");
      }
    } catch (IOException refused) {
      throw new NoHistoryException(String.valueOf(refused.getMessage()));
    }
    this.head = run("", "rev-list", "--ignore-missing", "--max-count=1", "HEAD", "--").strip();
    if (head.isEmpty()) {
      throw new NoHistoryException("the repository has no commit");
    }
    this.objects = start("cat-file", "--batch");
  }

  String head() {
    return head;
  }

  /**
   * The commits up to this one that changed a file, each before its parents, and with the nearest
   * such commits as its parents.
   */
  Map<String, List<String>> log(String commit, String path) throws IOException {
    Map<String, List<String>> parents = new LinkedHashMap<>();
    // On standard input a path need not fit the locale's charset.
    String input = commit + "\n--\n" + path + "\n";
    for (String line :
        run(input, "rev-list", "--topo-order", "--parents", "--stdin").lines().toList()) {
      List<String> ids = List.of(line.split(" ", -1));
      parents.put(ids.get(0), ids.subList(1, ids.size()));
    }
    return parents;
  }

  List<String> parentsOf(String commit) throws IOException {
    return run("", "rev-parse", commit + "^@").lines().toList();
  }

  List<String> filesAt(String commit) throws IOException {
    return paths("ls-tree", "-r", "-z", "--name-only", commit);
  }

  /** The files of a commit that a later one, or with null the work tree, has changed or deleted. */
  List<String> changedSince(String commit, @Nullable String later) throws IOException {
    return later == null
        ? paths("diff-index", "-z", "--name-only", "--diff-filter=DM", commit, "--")
        : paths("diff-tree", "-r", "-z", "--name-only", "--diff-filter=DM", commit, later, "--");
  }

  private List<String> paths(String... arguments) throws IOException {
    return Stream.of(run("", arguments).split("\0", -1)).filter(path -> !path.isEmpty()).toList();
  }

  /** Null if the commit has no such file. */
  @Nullable Blob read(String commit, String path) throws IOException {
    if (path.contains("\n")) {
      return null;
    }
    objects.getOutputStream().write((commit + ":" + path + "\n").getBytes(UTF_8));
    objects.getOutputStream().flush();
    InputStream answer = objects.getInputStream();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = answer.read(); next != '\n'; next = answer.read()) {
      if (next < 0) {
        throw new IOException("git stopped while it read " + path + " at " + commit);
      }
      line.write(next);
    }
    if (!OBJECT.matcher(line.toString(UTF_8)).matches()) {
      return null;
    }
    String[] header = line.toString(UTF_8).split(" ", -1);
    byte[] bytes = answer.readNBytes(Integer.parseInt(header[2]));
    answer.skipNBytes(1);
    return header[1].equals("blob") ? new Blob(header[0], bytes) : null;
  }

  private ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    // In a hook these name the hook's repository, and by a path from another folder.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    return builder;
  }

  private Process start(String... arguments) throws IOException {
    return command(arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private String run(String input, String... arguments) throws IOException {
    Process git = command(arguments).start();
    CompletableFuture<String> complaint =
        CompletableFuture.supplyAsync(() -> complaintOf(git.getErrorStream()));
    try (InputStream output = git.getInputStream()) {
      try (OutputStream in = git.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      String printed = new String(output.readAllBytes(), UTF_8);
      if (git.onExit().join().exitValue() != 0) {
        throw new IOException(
            "git %s failed in %s (%s)".formatted(arguments[0], root, complaint.join()));
      }
      return printed;
    }
  }

  private static String complaintOf(InputStream errors) {
    try (errors) {
      return new String(errors.readAllBytes(), UTF_8).lines().findFirst().orElse("no reason given");
    } catch (IOException unread) {
      return unread.toString();
    }
  }

  @Override
  public void close() {
    objects.destroy();
  }
}
