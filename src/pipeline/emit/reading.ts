// The code that tells a success from a failure, and a Some from a None.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { CallSite } from '../../expansion/macro.js';
import type { Origin } from './step.js';

/** A call of the helper that reads the variable `name`, placed so that its error points at the code that gave it. */
export function read(
  helper: '$result' | '$option',
  name: string,
  { quote, span }: Origin,
  site: CallSite,
): t.Expression {
  const callee = site.file.locate(site.helper(helper), span);
  return site.file.locate(t.callExpression(callee, [t.identifier(name), t.stringLiteral(quote)]), span);
}

// The plain shape is tested at the call site, where the engine sees only one source of Results. In a helper that all
// call sites share, the same property reads take twice as long.
export const isPlainOk = (result: string): t.Expression => expression`${result}?.ok === true && "value" in ${result}`;
export const isPlainErr = (result: string): t.Expression => expression`${result}?.ok === false && "error" in ${result}`;
