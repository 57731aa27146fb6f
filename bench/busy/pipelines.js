// Pipelines and early returns over the Results of seven libraries.
import * as Either from 'fp-ts/lib/Either.js';
import * as neverthrow from 'neverthrow';
import * as oxide from 'oxide.ts';
import { orReturn, pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import * as purify from 'purify-ts/Either';
import * as trueMyth from 'true-myth/result';
import * as tsResults from 'ts-results-es';
import * as valibot from 'valibot';
import { PASSES, rows } from '../busy/tables.js';

const EvenNumber = valibot.pipe(valibot.number(), valibot.multipleOf(2));

/** Stages that each give a different library's Result, and refuse an odd number. */
const stages = [
  ...[
    [ok, err],
    [neverthrow.ok, neverthrow.err],
    [Either.right, Either.left],
    [trueMyth.ok, trueMyth.err],
    [tsResults.Ok, tsResults.Err],
    [oxide.Ok, oxide.Err],
    [purify.Right, purify.Left],
  ].map(
    ([succeed, fail]) =>
      (n) =>
        n % 2 ? fail('odd') : succeed(n / 2),
  ),
  (n) => valibot.safeParse(EvenNumber, n),
];

function twice(stage, n) {
  const half = orReturn(stage(n));
  return stage(half);
}

export default function runPipelines() {
  const answers = [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const stage of stages) {
      answers.push(rows((n) => pipeRes`n |> stage |> stage |> stage`));
      answers.push(rows((n) => twice(stage, n)));
    }
  }
  return answers;
}
