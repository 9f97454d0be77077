package org.copula4j.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a model is a copula, and how that is known. */
public final class Validity {
  /** The strength of the finding, strongest assurance first. There will be no others. */
  public enum Status {
    /** A named theorem applies. */
    PROVED,
    /** A numerical search found no violation. */
    CHECKED,
    /** The model is not a copula. */
    REFUTED
  }

  /**
   * A box to which the model gives negative probability.
   *
   * @param lower the lower corner
   * @param upper the upper corner
   * @param volume the signed sum of the cdf over the corners
   */
  public record Witness(List<Double> lower, List<Double> upper, double volume) {
    /** Copies the corners. */
    public Witness {
      lower = List.copyOf(lower);
      upper = List.copyOf(upper);
    }
  }

  private final Status status;
  private final String reason;
  private final @Nullable Witness witness;

  private Validity(Status status, String reason, @Nullable Witness witness) {
    this.status = status;
    this.reason = reason;
    this.witness = witness;
  }

  /** Returns the finding that the named theorem applies. */
  public static Validity proved(String theorem) {
    return new Validity(Status.PROVED, theorem, null);
  }

  /** Returns the finding that the described search found nothing. */
  public static Validity checked(String search) {
    return new Validity(Status.CHECKED, search, null);
  }

  /** Returns the finding that a necessary condition fails. */
  public static Validity refuted(String reason) {
    return new Validity(Status.REFUTED, reason, null);
  }

  /** Returns the finding that a box has negative volume. */
  public static Validity refuted(String reason, Witness witness) {
    return new Validity(Status.REFUTED, reason, witness);
  }

  /** Returns whether the model is proved or checked. */
  public boolean isValid() {
    return status != Status.REFUTED;
  }

  /** Returns the strength of the finding. */
  public Status status() {
    return status;
  }

  /** Returns the theorem, the extent of the search, or the condition that fails. */
  public String reason() {
    return reason;
  }

  /** Returns a box of negative volume, if the model is refuted and one was found. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  @Override
  public String toString() {
    return status.name().toLowerCase(Locale.ROOT) + ": " + reason;
  }
}
