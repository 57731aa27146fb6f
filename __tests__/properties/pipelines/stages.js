// Each kind of stage: how it is written, and what that means as plain JavaScript. `w` is the world, `s` the name of the
// stage's function, and `early` the value of its hole or argument.
const hole = (w, s) => w.see(`hole ${s}`, w[s]);

const TEXT_STAGES = {
  callee: { write: (s) => `w.${s}`, run: (v, w, s) => w[s](v) },
  computed: { write: (s) => `w[w.see('${s}')]`, run: (v, w, s) => w[w.see(s)](v) },
  call: { write: (s) => `w.${s}(w.see('${s}'))`, run: (v, w, s) => w[s](v, w.see(s)) },
  topic: { write: (s) => `w.${s}(w.see('${s}'), %, %)`, run: (v, w, s) => w[s](w.see(s), v, v) },
  captured: { write: (s) => `(() => w.${s}(%))()`, run: (v, w, s) => w[s](v) },
  member: { write: (s) => `.${s}(w.see('${s}'))`, run: (v, w, s) => v[s](w.see(s)) },
  optional: { write: (s) => `?.${s}?.()`, run: (v, w, s) => v?.[s]?.() },
  method: { write: (s) => `[${s}]`, run: (v, w, s) => v[s]() },
  prototype: { write: (s) => `w.Box::${s}(w.see('${s}'))`, run: (v, w, s) => w[s].call(v, w.see(s)) },
  arrow: { write: (s) => `x => w.${s}(x, x)`, run: (v, w, s) => w[s](v, v), isArrow: true },
  defaulted: { write: (s) => `(x = 'x') => { return w.${s}(x); }`, run: (v = 'x', w, s) => w[s](v), isArrow: true },
  function: { write: (s) => `function (x) { return w.${s}(x); }`, run: (v, w, s) => w[s](v) },
  braces: { write: (s) => `{ w.see('${s}', w.${s}) }`, run: (v, w, s) => w.see(s, w[s])(v) },
  nested: { write: (s) => `x => pipe('x |> w.${s}')`, run: (v, w, s) => w[s](v), isArrow: true },
  hole: { write: (s) => `\${w.see('hole ${s}', w.${s})}`, early: hole, run: (v, w, s, early) => early(v) },
  cast: { write: () => 'as Box<a, b>', run: (v) => v, passesOn: true },
  borrow: { write: () => '&', run: (v) => v, passesOn: true },
};

const CALL_STAGES = {
  argument: { write: (s) => `w.see('hole ${s}', w.${s})`, early: hole, run: (v, w, s, early) => early(v) },
  unbound: { write: (s) => `w.${s}`, run: (v, w, s) => w[s].call(undefined, v) },
  arrowArgument: { write: (s) => `(x) => w.${s}(x)`, run: (v, w, s) => w[s](v) },
};

module.exports = { TEXT_STAGES, CALL_STAGES, STAGES: { ...TEXT_STAGES, ...CALL_STAGES } };
