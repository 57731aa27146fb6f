import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const fruit = new Set(['plum', 'fig', 'pear']);

function Fruit() {
  const [least, setLeast] = useState(3);
  const names = oql<string>`from name in ${fruit} where name.length >= least orderby name select name`.toArray();
  const text = pipe(
    names,
    (all) => all.join(', '),
    (line) => line.toUpperCase(),
  );
  return (
    <>
      <p>{text}</p>
      <button onClick={() => setLeast(least + 1)}>Longer</button>
    </>
  );
}

createRoot(document.getElementById('root')!).render(<Fruit />);
