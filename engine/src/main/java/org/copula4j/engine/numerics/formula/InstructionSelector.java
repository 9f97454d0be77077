package org.copula4j.engine.numerics.formula;

import static org.copula4j.engine.numerics.formula.Instruction.NONE;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.copula4j.engine.numerics.formula.Instruction.Form;
import org.copula4j.engine.numerics.formula.Tape.Step;

/** Picks kernels for a tape, fusing each product that feeds a single sum into it. */
final class InstructionSelector {
  /** From this many quotients on, a divisor is inverted once. */
  private static final int SHARED = 4;

  private final Tape tape;
  private final int[] divisions;

  /** For each shared divisor, the columns that hold a constant over it, by that constant. */
  private final Map<Integer, Map<Integer, Integer>> inverses = new TreeMap<>();

  private final int[] uses;
  private final BitSet fused = new BitSet();
  private final List<Instruction> reversed = new ArrayList<>();
  private int nextTemporary;

  InstructionSelector(Tape tape) {
    this.tape = tape;
    this.uses = new int[tape.steps.length];
    this.nextTemporary = tape.steps.length;
    this.divisions = new int[tape.steps.length];
    for (Step step : tape.steps) {
      if (step.op == Op.DIVIDE && !step.isConstant && !isConstant(step.args[0])) {
        divisions[step.args[1]]++;
      }
      for (int arg : step.args) {
        uses[arg]++;
      }
    }
    for (int output : tape.outputs) {
      uses[output]++;
    }
  }

  /** Returns the instructions, and replaces each output that is no result of one by a copy. */
  List<Instruction> select(int[] outputs) {
    for (int j = 0; j < outputs.length; j++) {
      if (outputs[j] < tape.inputCount || isConstant(outputs[j])) {
        emit(Form.COPY, NONE, NONE, nextTemporary, outputs[j]);
        outputs[j] = nextTemporary++;
      }
    }
    // Backwards, so that a sum claims its product before the product is reached.
    for (int i = tape.steps.length - 1; i >= tape.inputCount; i--) {
      Step step = tape.steps[i];
      invert(i);
      if (!step.isConstant && !fused.get(i)) {
        switch (step.op) {
          case ADD -> sum(i, step.args[0], step.args[1]);
          case MULTIPLY -> {
            int[] factors = factors(i);
            product(i, factors[0], factors[1]);
          }
          case DIVIDE -> {
            if (sharesDivisor(i)) {
              product(i, step.args[0], inverse(NONE, step.args[1]));
            } else {
              quotient(i, step.args[0], step.args[1]);
            }
          }
          case DOT -> dot(i, step.args);
          default -> reversed.add(new Instruction(step.op, step.payload, i, step.args));
        }
      }
    }
    for (int input = 0; input < tape.inputCount; input++) {
      invert(input);
    }
    return Lists.reverse(reversed);
  }

  int columnCount() {
    return nextTemporary;
  }

  boolean isConstant(int column) {
    return column < tape.steps.length && tape.steps[column].isConstant;
  }

  private void sum(int out, int a, int b) {
    int product = isFusible(b) ? b : isFusible(a) ? a : -1;
    if (product >= 0) {
      fused.set(product);
      int[] factors = factors(product);
      multiplyAdd(out, factors[0], factors[1], product == b ? a : b);
    } else if (isConstant(a)) {
      emit(Form.AFFINE, NONE, a, out, b);
    } else {
      emit(Form.ADD, NONE, NONE, out, a, b);
    }
  }

  /** Returns the factors of a product; those of c (a / b) are a and c / b, if b is shared. */
  private int[] factors(int product) {
    int[] args = tape.steps[product].args;
    if (!isConstant(args[0]) || uses[args[1]] > 1 || !sharesDivisor(args[1])) {
      return args;
    }
    fused.set(args[1]);
    int[] parts = tape.steps[args[1]].args;
    return new int[] {parts[0], inverse(args[0], parts[1])};
  }

  private boolean sharesDivisor(int position) {
    Step step = tape.steps[position];
    return step.op == Op.DIVIDE
        && !isConstant(step.args[0])
        && !isConstant(step.args[1])
        && divisions[step.args[1]] >= SHARED;
  }

  private int inverse(int numerator, int divisor) {
    return inverses
        .computeIfAbsent(divisor, key -> new TreeMap<>())
        .computeIfAbsent(numerator, key -> nextTemporary++);
  }

  /** Emits the inverses of a divisor, which are due once all that follows it has been emitted. */
  private void invert(int divisor) {
    inverses
        .getOrDefault(divisor, Map.of())
        .forEach((numerator, out) -> emit(Form.SCALAR_OVER, numerator, NONE, out, divisor));
  }

  private boolean isFusible(int position) {
    Step step = tape.steps[position];
    return step.op == Op.MULTIPLY && !step.isConstant && uses[position] == 1;
  }

  private void multiplyAdd(int out, int a, int b, int addend) {
    if (isConstant(b) && !isConstant(a)) {
      multiplyAdd(out, b, a, addend);
    } else if (isConstant(a) && isConstant(addend)) {
      emit(Form.AFFINE, a, addend, out, b);
    } else if (isConstant(a) && tape.steps[a].payload instanceof Double literal && literal == -1) {
      emit(Form.SUBTRACT, NONE, NONE, out, addend, b);
    } else if (isConstant(a)) {
      emit(Form.SCALE_ADD, a, NONE, out, b, addend);
    } else if (isConstant(addend)) {
      emit(Form.MULTIPLY_SHIFT, NONE, addend, out, a, b);
    } else {
      emit(Form.MULTIPLY_ADD, NONE, NONE, out, a, b, addend);
    }
  }

  private void product(int out, int a, int b) {
    if (isConstant(a)) {
      emit(Form.AFFINE, a, NONE, out, b);
    } else {
      emit(Form.MULTIPLY, NONE, NONE, out, a, b);
    }
  }

  private void quotient(int out, int a, int b) {
    if (isConstant(a)) {
      emit(Form.SCALAR_OVER, a, NONE, out, b);
    } else {
      emit(Form.DIVIDE, NONE, NONE, out, a, b);
    }
  }

  private void dot(int out, int[] pairs) {
    int result = out;
    for (int i = pairs.length - 2; i > 0; i -= 2) {
      int before = nextTemporary++;
      multiplyAdd(result, pairs[i], pairs[i + 1], before);
      result = before;
    }
    product(result, pairs[0], pairs[1]);
  }

  private void emit(Form form, int scale, int shift, int out, int... in) {
    reversed.add(new Instruction(form, scale, shift, out, in));
  }
}
