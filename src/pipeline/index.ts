import type * as t from '@babel/types';
import { voidZero } from '../ast/build.js';
import type { CallSite, Macro, MacroPackage, SiteText } from '../expansion/macro.js';
import { bindHoles } from '../expansion/temporaries.js';
import { macroError } from '../text/errors/index.js';
import { LIMITS } from '../text/limits.js';
import { spanOf } from '../text/span.js';
import { CallForm } from './emit/call-form.js';
import { emitFlow } from './emit/flow.js';
import { emitPipeMaybe, emitPipeOpt, emitPipeRes } from './emit/guarded.js';
import { Sequence } from './emit/sequence.js';
import { applyAll, type HeadValue, type Step } from './emit/step.js';
import { TextForm } from './emit/text-form.js';
import { orReturn, someOrReturn } from './or-return.js';
import { needsStage, parsePipeline } from './parse/index.js';
import { MACRO_NAMES, type MacroName } from './parse/tree.js';

type Emit = (head: HeadValue, steps: readonly Step[], sequence: Sequence, site: CallSite) => t.Expression;

/** How each macro that has a head joins its steps. */
const EMITTERS: Record<Exclude<MacroName, 'flow'>, Emit> = {
  pipe: (head, steps, sequence) => applyAll(steps, head.value, sequence),
  pipeRes: emitPipeRes,
  pipeOpt: emitPipeOpt,
  pipeMaybe: emitPipeMaybe,
  ignore: (head, steps, sequence) => {
    sequence.run(applyAll(steps, head.value, sequence));
    return voidZero();
  },
};

/** ``pipe`x |> f` ``: text, to stages, to steps, to one expression. */
function expandText(name: MacroName, site: CallSite, siteText: SiteText): t.Expression {
  const { text, dialect, holes } = siteText;
  const { head, stages } = parsePipeline(text, dialect, name);
  const form = new TextForm(site, siteText);
  const steps = stages.map((stage) => form.step(stage));
  if (name === 'flow') return bindHoles(holes, emitFlow(steps, site));

  const sequence = new Sequence(site.names);
  for (const hole of holes) sequence.adopt(hole);
  return sequence.end(EMITTERS[name](form.head(head!, sequence), steps, sequence, site));
}

/** `pipe(x, f)`: arguments, to steps, to one expression. */
function expandCall(name: MacroName, site: CallSite, args: t.CallExpression['arguments']): t.Expression {
  const stages = name === 'flow' ? args : args.slice(1);
  const excess = stages[LIMITS.clauses];
  if (excess) throw macroError('limit-exceeded', spanOf(excess), 'stages in one pipeline', LIMITS.clauses);

  const sequence = new Sequence(site.names);
  const form = new CallForm(site.file, sequence);
  const readSteps = (): Step[] => stages.map((stage) => form.step(stage));
  if (name === 'flow') return sequence.end(emitFlow(readSteps(), site));

  if (args.length === 0) throw macroError('missing-head', spanOf(site.place.node), name);
  const head = form.head(args[0], stages.length === 0);
  if (needsStage(name) && stages.length === 0) throw macroError('missing-stage', spanOf(site.place.node), name);
  return sequence.end(EMITTERS[name](head, readSteps(), sequence, site));
}

function macroNamed(name: MacroName): Macro {
  return {
    expand: (site, text) => expandText(name, site, text),
    expandCall: (site, args) => expandCall(name, site, args),
  };
}

export const pipelineMacros: MacroPackage = {
  macros: {
    default: macroNamed('pipe'),
    ...Object.fromEntries(MACRO_NAMES.map((name) => [name, macroNamed(name)])),
    orReturn,
    someOrReturn,
  },
};
