package org.copula4j.engine.numerics.formula;

import static org.copula4j.engine.numerics.formula.Instruction.NONE;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.copula4j.engine.numerics.formula.Instruction.Form;
import org.copula4j.engine.numerics.formula.Tape.Step;

/** Picks kernels for a tape, fusing each product that feeds a single sum into it. */
final class InstructionSelector {
  private final Tape tape;
  private final int[] uses;
  private final BitSet fused = new BitSet();
  private final List<Instruction> reversed = new ArrayList<>();
  private int nextTemporary;

  InstructionSelector(Tape tape) {
    this.tape = tape;
    this.uses = new int[tape.steps.length];
    this.nextTemporary = tape.steps.length;
    for (Step step : tape.steps) {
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
      if (!step.isConstant && !fused.get(i)) {
        switch (step.op) {
          case ADD -> sum(i, step.args[0], step.args[1]);
          case MULTIPLY -> product(i, step.args[0], step.args[1]);
          case DIVIDE -> quotient(i, step.args[0], step.args[1]);
          case DOT -> dot(i, step.args);
          default -> reversed.add(new Instruction(step.op, step.payload, i, step.args));
        }
      }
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
      int[] factors = tape.steps[product].args;
      multiplyAdd(out, factors[0], factors[1], product == b ? a : b);
    } else if (isConstant(a)) {
      emit(Form.AFFINE, NONE, a, out, b);
    } else {
      emit(Form.ADD, NONE, NONE, out, a, b);
    }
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
    } else if (tape.steps[a].payload instanceof Double literal && literal == -1) {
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
