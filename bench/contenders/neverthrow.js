import { err, ok, safeTry } from 'neverthrow';
import { checksGiving, sumOf } from '../workloads/stages.js';

const { checkSignal, checkRange, checkNoise, checkDrift } = checksGiving(ok, err);

const correct = (n) =>
  safeTry(function* () {
    const signal = yield* checkSignal(n);
    const ranged = yield* checkRange(signal);
    const clean = yield* checkNoise(ranged);
    const centred = yield* checkDrift(clean);
    return ok(centred + signal - ranged);
  });

export const earlyReturn = ({ readings }) => sumOf(readings, (n) => correct(n).unwrapOr(0));

const validate = (n) => checkSignal(n).andThen(checkRange).andThen(checkNoise).andThen(checkDrift);

export const resultPipeline = ({ readings }) => sumOf(readings, (n) => validate(n).unwrapOr(0));
