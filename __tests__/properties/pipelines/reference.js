// A plain evaluator of pipelines. Values travel in arrays of one, so that returning a promise does not await it.
const { STAGES } = require('./stages');

const isAwaited = (stage) => stage.awaits !== undefined || (stage.members?.some(isAwaited) ?? false);

async function evaluate({ macro, head, stages }, leaves, w) {
  // Holes come before the head, and the arguments of a call form after it; but a flow is made before it is called.
  const evaluateEarly = (isHole) =>
    leaves.filter(({ kind }) => STAGES[kind]?.early && (macro === 'flow' ? isHole : (kind === 'hole') === isHole));
  const early = new Map();
  const note = (leaf) => early.set(leaf, STAGES[leaf.kind].early(w, `s${leaf.id}`));
  evaluateEarly(true).forEach(note);
  let value = w.s0();
  evaluateEarly(false).forEach(note);
  if (head.awaits && macro !== 'flow') value = await value;

  async function run(stage, input) {
    let output = input;
    if (stage.members) for (const member of stage.members) [output] = await run(member, output);
    else output = STAGES[stage.kind].run(input, w, `s${stage.id}`, early.get(stage));
    return [stage.awaits ? await output : output];
  }

  function isNone(option) {
    if (option instanceof Promise) throw new TypeError();
    return option === null || option === undefined || w.about(option).means === 'none';
  }
  const unwrapped = (option) => (w.about(option).means === 'some' ? w.about(option).inner : option);

  let last = value;
  if (macro === 'pipeMaybe') {
    if (isNone(value)) return [value];
    value = unwrapped(value);
  }
  for (const stage of stages) {
    const [output] = await run(stage, value);
    if (STAGES[stage.kind]?.passesOn || !['pipeRes', 'pipeOpt', 'pipeMaybe'].includes(macro)) {
      value = output;
      continue;
    }
    last = output;
    if (macro === 'pipeRes') {
      const { means, inner } = w.about(output);
      if (means === 'failure') break;
      if (means !== 'success') throw new TypeError();
      value = inner;
    } else if (macro === 'pipeOpt') {
      if (!isNone(output)) break;
    } else {
      if (isNone(output)) break;
      value = unwrapped(output);
    }
  }
  if (macro === 'flow') return [stages.some(isAwaited) ? Promise.resolve(value) : value];
  return [macro === 'ignore' ? undefined : macro === 'pipe' ? value : last];
}

module.exports = { evaluate, isAwaited };
