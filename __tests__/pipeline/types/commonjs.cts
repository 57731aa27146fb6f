import pipe, { pipeRes } from 'pipe.macro';
import { ok, type Ok } from 'pipe.macro/runtime';
import { typeOf } from './exact.js';

typeOf(pipe(1, (n) => [n])).is<number[]>();
typeOf(pipeRes(1, (n) => ok([n]))).is<Ok<number[]>>();
