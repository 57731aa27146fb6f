import pipe, { pipeRes } from 'pipe.macro';
import { ok } from 'pipe.macro/runtime';

export const length: number = pipe('a', (text) => text.length);
// @ts-expect-error -- the value is a number, and not `any`
export const text: string = pipe('a', (text) => text.length);
// @ts-expect-error -- so is this one
export const value: string = pipeRes(1, (n) => ok(n + 1)).value;
