package org.copula4j.engine.numerics.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** A tape as kernel calls over a few reused columns, so that a block stays in the cache. */
final class Schedule {
  final Instruction[] instructions;
  final int[] outputs;
  final BitSet usedInputs = new BitSet();

  /** The registers that hold one value throughout, each with its position on the tape. */
  final Map<Integer, Integer> constants = new HashMap<>();

  /** The first registers are the inputs, which the rescue of a row still needs at the end. */
  final int registerCount;

  Schedule(Code code) {
    Tape tape = code.tape;
    InstructionSelector selector = new InstructionSelector(tape);
    outputs = tape.outputs.clone();
    instructions = selector.select(outputs).toArray(new Instruction[0]);
    BitSet bounded = new BitSet();
    Arrays.stream(outputs, 0, code.boundedOutputs).forEach(bounded::set);
    for (int i = instructions.length - 1; i >= 0; i--) {
      instructions[i].isBounded = bounded.get(instructions[i].out);
      for (int column : instructions[i].in) {
        bounded.set(column, bounded.get(column) || instructions[i].isBounded);
      }
    }
    int[] lastUse = new int[selector.columnCount()];
    for (int i = 0; i < instructions.length; i++) {
      for (int column : instructions[i].in) {
        lastUse[column] = i;
      }
    }
    for (int output : outputs) {
      lastUse[output] = -1;
    }
    int[] registers = new int[lastUse.length];
    Arrays.setAll(registers, column -> column < tape.inputCount ? column : -1);
    Deque<Integer> free = new ArrayDeque<>();
    int count = tape.inputCount;
    for (int i = 0; i < instructions.length; i++) {
      Instruction instruction = instructions[i];
      registers[instruction.out] = free.isEmpty() ? count++ : free.pop();
      instruction.out = registers[instruction.out];
      for (int j = 0; j < instruction.in.length; j++) {
        int column = instruction.in[j];
        if (column < tape.inputCount) {
          usedInputs.set(column);
        } else if (registers[column] < 0) {
          registers[column] = count++;
          constants.put(registers[column], column);
        } else if (lastUse[column] == i && !selector.isConstant(column)) {
          free.push(registers[column]);
          lastUse[column] = -1;
        }
        instruction.in[j] = registers[column];
      }
    }
    Arrays.setAll(outputs, j -> registers[outputs[j]]);
    registerCount = count;
  }
}
