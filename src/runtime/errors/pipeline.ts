// The run-time errors of pipelines and stateful pipes. The first line says what happened, and the second how to mend it.
import { isThenable } from '../shape.js';
import { kindOf } from './describe.js';

/** `origin` is the user's code that gave the value. */
export function notAwaited(origin: string): TypeError {
  return new TypeError(`\`${origin}\` gave a promise, with no \`await\`.\nPut \`await\` before it.`);
}

export function notAResult(value: unknown, origin: string): TypeError {
  if (isThenable(value)) return notAwaited(origin);
  return new TypeError(`\`${origin}\` gave ${kindOf(value)}, not a Result.\nGive \`ok(value)\` or \`err(error)\`.`);
}

export function notAnEffect(value: unknown): TypeError {
  return new TypeError(
    `\`tap\` got ${kindOf(value)} as its effect, not a function.\n` +
      'Pass the function without calling it: `|> tap(console.log)`.',
  );
}

export function notAPipe(value: unknown): TypeError {
  return new TypeError(
    `A pipe was given ${kindOf(value)}, not a pipe-like.\n` +
      'Pass a function, an object with `next(input)`, or an array of them.',
  );
}

export function notItems(value: unknown, method: string): TypeError {
  const mend = isThenable(value) ? 'Put `await` before it.' : 'Pass an array or another iterable.';
  return new TypeError(`\`${method}\` got ${kindOf(value)}, not an iterable.\n${mend}`);
}

export function droppedPipe(method: string): TypeError {
  return new TypeError(
    `\`${method}\` takes one argument, and would drop the pipe or function after it.\n` +
      `To run them in turn, pass an array: \`${method}([f, g])\`.`,
  );
}

export function droppedInput(inputs: number, pipes: number): TypeError {
  return new TypeError(
    `\`Pipe.parallel\` got more inputs (${inputs}) than it has pipes (${pipes}), and would drop the rest.\n` +
      'Give each input a pipe, as an argument of its own: `Pipe.parallel(f, g)`. An array, `[f, g]`, is one pipe.',
  );
}

export function notATuple(value: unknown): TypeError {
  return new TypeError(
    `\`Pipe.parallel\` got ${kindOf(value)} as its input, not an array, and would drop it.\n` +
      'Pass one input for each pipe, `next([a, b])`, or connect a function before it: `(x) => [x, x]`.',
  );
}
