const fc = require('fast-check');
const { CALL_STAGES, STAGES, TEXT_STAGES } = require('./stages');

const ANY = 'plain zero ok right parsed err left lookAlike some none null undefined thrown'.split(' ');
/** The outcomes that let each macro go on. They are the likeliest, or few pipelines would reach a third stage. */
const GOES_ON = {
  pipeRes: ['ok', 'ok', 'right', 'parsed'],
  pipeOpt: ['null', 'undefined', 'none'],
  pipeMaybe: ['plain', 'some'],
};
const STOPS = {
  pipeRes: ['err', 'left', 'lookAlike'],
  pipeOpt: ['zero', 'some'],
  pipeMaybe: ['null', 'undefined', 'none'],
};

const mostly = (usual, rare, weight = 7) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

/** A pipeline is `{ macro, form, head, stages }`. A stage is a leaf, `{ kind, outcome }`, or a tuple, `{ members }`. */
function pipelines(macro, form) {
  const unusual = mostly(fc.constantFrom(...(STOPS[macro] ?? ANY)), fc.constantFrom(...ANY), 2);
  const outcome = (usual) => fc.noBias(mostly(fc.constantFrom(...usual), unusual, usual === GOES_ON[macro] ? 2 : 15));
  // `awaits` is how the stage is awaited, if at all. Now and then a promise is not.
  const timing =
    form === 'call'
      ? mostly(fc.constant({}), fc.constant({ isAsync: true }), 30)
      : mostly(
          fc.constantFrom({}, {}, { isAsync: true, awaits: 'before' }, { isAsync: true, awaits: 'after' }),
          fc.constantFrom({ isAsync: true }, { awaits: 'before' }),
          15,
        );
  const kinds = Object.keys(form === 'call' ? CALL_STAGES : TEXT_STAGES).filter(
    (kind) => form !== 'string' || kind !== 'hole',
  );
  const timed = (fields) => fc.tuple(fc.record(fields), timing).map(([stage, time]) => ({ ...stage, ...time }));
  const leaf = (usual) =>
    timed({
      kind: fc.constantFrom(...kinds),
      outcome: outcome(usual),
      wrapped: mostly(fc.constant(false), fc.constant(true)),
    });
  const stage = (usual, depth) => {
    if (depth === 0) return leaf(usual);
    const members = fc
      .tuple(fc.array(stage(['plain'], depth - 1), { minLength: 1, maxLength: 2 }), stage(usual, depth - 1))
      .map(([earlier, last]) => [...earlier, last]);
    return mostly(leaf(usual), timed({ members }), 5);
  };
  const needsStage = macro === 'pipeRes' || macro === 'pipeOpt';
  return fc.record({
    macro: fc.constant(macro),
    form: fc.constant(form),
    head: timed({ outcome: outcome(macro === 'pipeMaybe' ? GOES_ON.pipeMaybe : ['plain']) }),
    stages: fc
      .array(stage(GOES_ON[macro] ?? ['plain'], 2), { maxLength: 6, size: 'max' })
      .filter((stages) => !needsStage || stages.some(({ kind }) => !STAGES[kind]?.passesOn)),
  });
}

/** Gives each leaf its `id`, the head's being 0, and lists them. */
function numberLeaves({ head, stages }) {
  const leavesOf = (stage) => (stage.members ? stage.members.flatMap(leavesOf) : [stage]);
  return [head, ...stages.flatMap(leavesOf)].map((leaf, id) => Object.assign(leaf, { id }));
}

/** The pipeline as an expression. A flow is called on the head. */
function write({ macro, form, head, stages }) {
  const separator = form === 'arrows' ? ' => ' : ' |> ';
  const awaited = ({ awaits }, code, between) =>
    awaits === 'before' ? `await ${code}` : awaits === 'after' ? `${code}${between}await` : code;
  const writeStage = (stage, between) => {
    if (stage.members) {
      const members = stage.members.map((member) => writeStage(member, ', ')).join(', ');
      return form === 'call' ? `[${members}]` : awaited(stage, `(${members})`, between);
    }
    const kind = STAGES[stage.kind];
    const code = kind.write(`s${stage.id}`);
    return awaited(stage, stage.wrapped || (kind.isArrow && form === 'arrows') ? `(${code})` : code, between);
  };

  const parts = stages.map((stage) => writeStage(stage, separator));
  if (macro !== 'flow') parts.unshift(awaited(head, 'w.s0()', separator));
  const text = parts.join(separator);
  const site = { call: `(${parts.join(', ')})`, string: `(${JSON.stringify(text)})` }[form] ?? `\`${text}\``;
  return macro + site + (macro === 'flow' ? '(w.s0())' : '');
}

module.exports = { pipelines, numberLeaves, write };
