import * as Effect from 'effect/Effect';
import * as Exit from 'effect/Exit';
import { checksGiving, sumOf } from '../workloads/stages.js';

const { checkSignal, checkRange, checkNoise, checkDrift } = checksGiving(Effect.succeed, Effect.fail);

const correct = (n) =>
  Effect.gen(function* () {
    const signal = yield* checkSignal(n);
    const ranged = yield* checkRange(signal);
    const clean = yield* checkNoise(ranged);
    const centred = yield* checkDrift(clean);
    return centred + signal - ranged;
  });

function correctedOrZero(n) {
  const exit = Effect.runSyncExit(correct(n));
  return Exit.isSuccess(exit) ? exit.value : 0;
}

export const earlyReturn = ({ readings }) => sumOf(readings, correctedOrZero);
