package org.copula4j.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.Table;
import org.copula4j.tables.TableReader;

/** The file or files of one table, on any file system that Spark knows. Immutable. */
public final class TableFiles {
  /** Up to this many bytes, the driver reads a text whole. */
  private static final int SMALL = 32 << 20;

  private static final byte[] PARQUET = "PAR1".getBytes(US_ASCII);

  private final SparkSession session;
  private final Configuration configuration;
  private final String source;
  private final String pattern;
  private final List<FileStatus> files;

  private TableFiles(
      SparkSession session,
      Configuration configuration,
      String source,
      String pattern,
      List<FileStatus> files) {
    this.session = session;
    this.configuration = configuration;
    this.source = source;
    this.pattern = pattern;
    this.files = files;
  }

  /**
   * Finds a file, or the parts in a folder. Only if nothing has that very name is it a glob
   * pattern.
   *
   * @throws CopulaException if there is no such file
   */
  public static TableFiles at(SparkSession session, String path) {
    Configuration configuration = session.sessionState().newHadoopConf();
    try {
      Path given = new Path(path);
      FileSystem system = given.getFileSystem(configuration);
      boolean literal = system.exists(given);
      List<FileStatus> files = new ArrayList<>();
      FileStatus[] found =
          literal ? new FileStatus[] {system.getFileStatus(given)} : system.globStatus(given);
      if (found == null || found.length == 0) {
        throw new CopulaException(
            "cannot read '" + path + "': there is no such file; give a file or a folder of parts");
      }
      for (FileStatus status : found) {
        if (literal || !isHidden(status)) {
          collect(system, status, files);
        }
      }
      if (files.isEmpty()) {
        throw new CopulaException(
            path + " is empty; give a file with a column of numbers for each variable");
      }
      files.sort(Comparator.comparing(file -> file.getPath().toString()));
      return new TableFiles(
          session,
          configuration,
          path,
          literal ? escape(system.makeQualified(given)) : path,
          files);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(path, e);
    }
  }

  private static void collect(FileSystem system, FileStatus status, List<FileStatus> files)
      throws IOException {
    if (status.isDirectory()) {
      for (FileStatus child : system.listStatus(status.getPath())) {
        if (!isHidden(child)) {
          collect(system, child, files);
        }
      }
    } else if (status.getLen() > 0) {
      files.add(status);
    }
  }

  /** Such as _SUCCESS and checksums, but not the folder of a partition, such as _day=1. */
  private static boolean isHidden(FileStatus status) {
    String name = status.getPath().getName();
    return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
  }

  /** Spark takes every path for a glob pattern. */
  private static String escape(Path path) {
    return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  /** Returns whether the content is Parquet, whatever the name. */
  public boolean isParquet() {
    Path first = files.get(0).getPath();
    try (InputStream bytes = first.getFileSystem(configuration).open(first)) {
      return Arrays.equals(bytes.readNBytes(PARQUET.length), PARQUET);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Returns all columns of a table in Parquet. */
  public Dataset<Row> readParquet() {
    return session.read().parquet(pattern);
  }

  /**
   * Returns the variables of a text or a workbook as columns of doubles, with NaN for a missing
   * value. Parts are read as if joined in the order of their names.
   *
   * <p>The executors read a text of more than 32 MB, if the reader {@link TableReader#isRowWise is
   * row-wise}. Its first 2,000 lines then decide its layout and its variables, and a bad cell
   * further down fails the job that meets it.
   *
   * @param notes hears what was left out or assumed
   * @throws CopulaException as {@link TableReader#read(InputStream, String)} does
   */
  public Dataset<Row> read(TableReader reader, Consumer<String> notes) {
    return read(reader, notes, SMALL);
  }

  Dataset<Row> read(TableReader reader, Consumer<String> notes, int small) {
    try (InputStream bytes = new JoinedParts(configuration, files, small)) {
      byte[] head = bytes.readNBytes(small);
      if (head.length == small && reader.isRowWise() && SplitText.canSplit(head)) {
        String[] paths = files.stream().map(file -> escape(file.getPath())).toArray(String[]::new);
        return new SplitText(source, head, reader, notes).read(session, paths);
      }
      Table table =
          reader.read(new SequenceInputStream(new ByteArrayInputStream(head), bytes), source);
      table.notes().forEach(notes);
      return Frames.of(session, table);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  private static CopulaException unreadable(String path, Exception e) {
    String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new CopulaException(
        "cannot read '" + path + "': " + cause + "; check that it is readable and complete", e);
  }
}
