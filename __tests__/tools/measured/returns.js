// Early returns. The lines that end in `// never` are those that a report must name, and no others.
import { oql, orReturn, pipe, someOrReturn } from 'oql.macro';
import { err, ok } from 'oql.macro/runtime';

const seen = [];
const refuse = () => err('refused');
const nothing = () => undefined;

export function inSequence() {
  const first = orReturn(ok(1));
  const second = orReturn(refuse(first));
  const third = orReturn(ok(second)); // never
  return ok(third); // never
}

export function inBranch() {
  for (const n of [1, 2]) {
    if (n > 0) {
      someOrReturn(nothing());
      seen.pop(); // never
    }
  }
  return 1; // never
}

export function inOtherBranch() {
  if (orReturn(ok(false))) {
    orReturn(ok(1)); // never
  } else if (orReturn(ok(true))) {
    seen.push(1);
  } else {
    return orReturn(ok(2)); // never
  }
  return 3;
}

export function inArgument() {
  seen.push(1, orReturn(refuse()));
  seen.push(2); // never
}

export function inPlainCall() {
  ok(1, orReturn(refuse()));
}

export function overLines() {
  const value = orReturn(
    // On a line of its own.
    refuse(),
  );
  return value; // never
}

export function inReturnOverLines() {
  return ok({
    value: orReturn(refuse()),
  });
}

export function inCondition() {
  if (
    // On a line of its own.
    orReturn(refuse())
  ) {
    seen.push(1); // never
  }
}

export function inLoopStart() {
  for (let n = orReturn(refuse()); n < 1; n++) {
    seen.push(n); // never
  }
}

export function inPattern() {
  const { value = orReturn(refuse()) } = {};
  return value; // never
}

export function inOperand() {
  let total = seen.length < 0 && orReturn(refuse());
  total += total ? orReturn(refuse()) : orReturn(ok(1));
  total += orReturn(refuse());
  return total; // never
}

export function inLoopTest() {
  while (orReturn(refuse())) {
    seen.push(1); // never
  }
  return 1; // never
}

export function inLoopUpdate() {
  for (let n = 0; n < 2; n += orReturn(refuse())) {
    if (n === 0) continue;
    seen.push(n); // never
  }
  return 1; // never
}

export function inDoWhile() {
  do {
    seen.push(1);
  } while (orReturn(ok(false)));
  return 1;
}

export function inSwitch() {
  switch (orReturn(ok(1))) {
    case 1:
      orReturn(refuse());
      seen.push(1); // never
  }
  return 1; // never
}

export function inTry() {
  try {
    orReturn(refuse());
    seen.push(1); // never
  } finally {
    seen.push(2);
  }
}

export async function afterAwait() {
  const first = orReturn(await Promise.resolve(ok(1)));
  orReturn(await Promise.resolve(refuse(first)));
  return first; // never
}

export const inArrow = () => ok(orReturn(refuse()));

export function inUncalledArrow() {
  return (result) => {
    const value = orReturn(result); // never
    return ok(value); // never
  };
}

export function inStage() {
  return pipe`
    1
    |> orReturn(ok(%))
    |> orReturn(refuse(%))
    |> String // never
    |> % + 1 // never
  `;
}

export function withinStage() {
  ok(pipe`
    1
    |> ok(orReturn(refuse(%)))
    |> [%] // never
  `);
}

export const inArrowStage = () =>
  pipe`
    refuse()
    |> orReturn(%)
    |> [%] // never
  `;

export function inHoleOnOneLine() {
  const rows = oql`from n in ${orReturn(refuse())} select n`.toArray();
  return rows; // never
}

export function inHole() {
  const rows = oql`
    from n in ${orReturn(refuse())} // never
    select n + 1 // never
  `.toArray();
  return rows; // never
}

export function inLoopOverQuery() {
  for (const n of oql`from n in [1, 2] where n > 0 select n`) {
    orReturn(refuse(n));
    seen.push(n); // never
  }
  return 1; // never
}
