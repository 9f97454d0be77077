package org.copula4j.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.Table;
import org.copula4j.tables.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a large text on the executors. Each batch of lines is read behind the file's opening, from
 * which the reader detects the layout; so all batches are read alike.
 */
final class SplitText implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int OPENING_LINES = 2000;
  private static final int OPENING_BYTES = 4 << 20;

  /** A batch is so many times the opening, which is read again with each. */
  private static final int BATCH_FACTOR = 8;

  private static final int LEAST_BATCH = 4 << 20;
  private static final String BYTE_ORDER_MARK = "\357\273\277";

  private final String source;
  private final byte[] opening;
  private final long openingLines;
  private final TableReader reader;
  private final List<String> names;

  /** The titles and the header, which come again among the lines; one character for each byte. */
  private final Set<String> aboveData;

  SplitText(String source, byte[] head, TableReader given, Consumer<String> notes) {
    this.source = source;
    this.opening = Arrays.copyOf(head, openingLength(head));
    Table first = given.read(new ByteArrayInputStream(opening), source);
    first.notes().forEach(notes);
    notes.accept("The file is large, so its first lines decided which columns are variables.");
    this.names = first.names();
    // A name that the header repeats cannot be asked for, so detection must find it each time.
    this.reader = names.stream().allMatch(first::has) ? given.columns(names) : given;
    List<String> lines =
        new String(opening, ISO_8859_1).lines().map(SplitText::withoutMark).toList();
    this.openingLines = lines.size();
    this.aboveData = Set.copyOf(lines.subList(0, (int) first.line(0) - 1));
  }

  /** Spark finds the ends of lines only in plain text whose characters may be single bytes. */
  static boolean canSplit(byte[] head) {
    int length = openingLength(head);
    return length > 0 && IntStream.range(0, length).noneMatch(i -> head[i] >= 0 && head[i] < '\t');
  }

  private static int openingLength(byte[] head) {
    int length = 0;
    for (int at = 0, lines = 0;
        at < Math.min(head.length, OPENING_BYTES) && lines < OPENING_LINES;
        at++) {
      if (head[at] == '\n') {
        lines++;
        length = at + 1;
      }
    }
    return length;
  }

  private static String withoutMark(String line) {
    return line.startsWith(BYTE_ORDER_MARK) ? line.substring(BYTE_ORDER_MARK.length()) : line;
  }

  Dataset<Row> read(SparkSession session, String[] paths) {
    // As bytes, since the encoding is the reader's to find.
    Dataset<Row> lines =
        session.read().text(paths).select(functions.col("value").cast(DataTypes.BinaryType));
    return session.createDataFrame(lines.javaRDD().mapPartitions(this::rows), Frames.schema(names));
  }

  private Iterator<Row> rows(Iterator<Row> lines) {
    return Iterators.concat(
        new AbstractIterator<Iterator<Row>>() {
          @Override
          protected @Nullable Iterator<Row> computeNext() {
            return lines.hasNext() ? nextBatch(lines) : endOfData();
          }
        });
  }

  private Iterator<Row> nextBatch(Iterator<Row> lines) {
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    batch.writeBytes(opening);
    while (lines.hasNext() && batch.size() < Math.max(LEAST_BATCH, BATCH_FACTOR * opening.length)) {
      byte[] line = (byte[]) lines.next().get(0);
      if (!aboveData.contains(withoutMark(new String(line, ISO_8859_1)))) {
        batch.writeBytes(line);
        batch.write('\n');
      }
    }
    Table table = parse(batch.toByteArray());
    if (!table.names().equals(names)) {
      throw new CopulaException(
          source
              + " has other variables further down than at its top; give each column a name of its own");
    }
    return Frames.rows(
        table.columns(),
        IntStream.range(0, table.size()).filter(row -> table.line(row) > openingLines));
  }

  private Table parse(byte[] batch) {
    try {
      return reader.read(new ByteArrayInputStream(batch), source);
    } catch (CopulaException e) {
      // Not a cause, since that would show a line's number in its batch as if it were the file's.
      throw new CopulaException(String.valueOf(e.getMessage()).replaceFirst(", line \\d+", ""));
    }
  }
}
