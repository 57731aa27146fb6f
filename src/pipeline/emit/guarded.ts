import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { CallSite } from '../../expansion/macro.js';
import { Guards } from './guards.js';
import { isPlainErr, isPlainOk, read } from './reading.js';
import type { Sequence } from './sequence.js';
import type { HeadValue, Step } from './step.js';

/**
 * Runs `steps` until one says to stop. `test` gets the output of each, and gives the input for the next after it has
 * added its guard.
 */
function runGuarded(
  steps: readonly Step[],
  head: t.Expression,
  sequence: Sequence,
  test: (output: t.Expression, step: Step, guards: Guards) => t.Expression | undefined,
): void {
  const guards = new Guards(sequence);
  let input: t.Expression | undefined = head;
  for (const step of steps) {
    const output: t.Expression = step.apply(input!, sequence);
    input = step.passesOn ? output : test(output, step, guards);
  }
  if (input) sequence.run(input);
  guards.close();
}

export function emitPipeRes(head: HeadValue, steps: readonly Step[], sequence: Sequence, site: CallSite): t.Expression {
  const result = sequence.variable('result');
  let plain: string | undefined;
  runGuarded(steps, head.value, sequence, (output, step, guards) => {
    sequence.assign(result, output);
    const [isOk, isErr] = [isPlainOk(result), isPlainErr(result)];
    const other = read('$result', result, step, site);
    if (step === steps.at(-1)) {
      guards.add(expression`${isOk} || ${isErr} || ${other}`);
      return undefined;
    }
    const value = sequence.constant('value');
    plain ??= sequence.variable('plain');
    guards.add(expression`
      ${isOk} ? (${value} = ${result}.value, true)
      : ${isErr} ? false
      : (${plain} = ${other}, ${value} = ${plain}.value, ${plain}.ok)
    `);
    return t.identifier(value);
  });
  return t.identifier(result);
}

export function emitPipeMaybe(
  head: HeadValue,
  steps: readonly Step[],
  sequence: Sequence,
  site: CallSite,
): t.Expression {
  const option = sequence.variable('option');
  const all: Step[] = [{ ...head, apply: (input) => input }, ...steps];
  runGuarded(all, head.value, sequence, (output, step, guards) => {
    sequence.assign(option, output);
    const some = read('$option', option, step, site);
    if (step === all.at(-1)) {
      guards.add(some);
      return undefined;
    }
    const value = sequence.hold(some);
    guards.add(expression`${value} !== ${site.helper('$NONE')}`);
    return t.identifier(value);
  });
  return t.identifier(option);
}

export function emitPipeOpt(head: HeadValue, steps: readonly Step[], sequence: Sequence, site: CallSite): t.Expression {
  const option = sequence.variable('option');
  const guards = new Guards(sequence);
  let input = head.value;
  for (const step of steps) {
    if (step.passesOn) {
      input = step.apply(input, sequence);
      continue;
    }
    const held = sequence.hold(input);
    sequence.assign(option, step.apply(t.identifier(held), sequence));
    const some = read('$option', option, step, site);
    guards.add(step === steps.at(-1) ? some : expression`${some} === ${site.helper('$NONE')}`);
    input = t.identifier(held);
  }
  sequence.run(input);
  guards.close();
  return t.identifier(option);
}
