import * as t from '@babel/types';
import { expression, statements } from '../ast/build.js';
import type { Place } from '../ast/place.js';
import { isDeferred } from '../ast/scope.js';
import type { Block } from '../expansion/early-return/block.js';
import { markEarlyReturn } from '../expansion/early-return/marker.js';
import { ownerOf } from '../expansion/early-return/owner.js';
import type { CallSite, Macro } from '../expansion/macro.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';
import { isPlainErr, isPlainOk, read } from './emit/reading.js';
import { originOf, type Origin } from './emit/step.js';

type Unwrap = (subject: string, origin: Origin, block: Block, site: CallSite) => t.Expression;

function isInTry(place: Place | undefined): boolean {
  return !!place && !isDeferred(place) && (t.isTryStatement(place.node) || isInTry(place.parent));
}

const unwrapResult: Unwrap = (subject, origin, block, site) => {
  const plain = block.name('result');
  const other = read('$result', subject, origin, site);
  const leave = statements`if (!${plain}.ok) return ${subject};`;
  // React Compiler skips a component that has `?.` or `&&` directly inside `try`.
  if (isInTry(site.place)) block.add(...statements`const ${plain} = ${other}; ${leave}`);
  else {
    block.add(
      ...statements`
        let ${plain} = ${subject};
        if (!${isPlainOk(subject)}) {
          if (${isPlainErr(subject)}) return ${subject};
          ${plain} = ${other};
          ${leave}
        }`,
    );
  }
  return expression`${plain}.value`;
};

const unwrapOption: Unwrap = (subject, origin, block, site) => {
  const value = block.constant('some', read('$option', subject, origin, site));
  block.add(...statements`if (${value} === ${site.helper('$NONE')}) return ${subject};`);
  return t.identifier(value);
};

function returningMacro(name: string, takes: string, unwrap: Unwrap): Macro {
  const expand = (site: CallSite): t.Expression => {
    const { node } = site.place;
    const [argument, more] = t.isCallExpression(node) ? node.arguments : [];
    if (!t.isExpression(argument) || more) throw macroError('one-argument', spanOf(more ?? node), name, takes);
    // As a stage, the macro gets an argument that nobody wrote.
    const origin = originOf(argument.loc ? argument : node, site.file);
    return markEarlyReturn(argument, {
      macro: name,
      span: spanOf(node),
      owner: ownerOf(site.place),
      unwrap: (subject, block) => unwrap(subject, origin, block, site),
      helper: site.helper,
    });
  };
  return { expand, expandCall: expand, returnsEarly: true };
}

export const orReturn = returningMacro('orReturn', 'Result', unwrapResult);
export const someOrReturn = returningMacro('someOrReturn', 'Option', unwrapOption);
