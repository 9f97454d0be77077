package org.copula4j.tables;

import java.io.Serializable;
import java.util.List;
import org.copula4j.tables.TableReader.DateOrder;
import org.copula4j.tables.TableReader.Returns;
import org.copula4j.tables.TableReader.RowOrder;
import org.jspecify.annotations.Nullable;

/** What a {@link TableReader} was told. Null leaves a matter to detection. */
final class Settings implements Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  List<String> columns = List.of();
  List<String> auxiliary = List.of();
  List<String> missing = List.of();
  int skip;
  boolean categories;
  boolean inTimeOrder;
  @Nullable String sheet;
  @Nullable String pivot;
  @Nullable Character delimiter;
  @Nullable Character decimal;
  @Nullable String encoding;
  @Nullable Boolean header;
  @Nullable Returns returns;
  @Nullable DateOrder dateOrder;
  @Nullable RowOrder rowOrder;

  /** Returns whether the rows must come out oldest first. */
  boolean needsTimeOrder() {
    return inTimeOrder || returns != null;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
