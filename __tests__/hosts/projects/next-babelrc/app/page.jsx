'use client';

import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { useState } from 'react';

const fruit = ['apple', 'banana', 'cherry'];

export default function Page() {
  const [filter, setFilter] = useState('');
  const rows = oql`from f in fruit where f.includes(filter) orderby f desc select f`.toArray();
  return (
    <>
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <output>{pipe`rows |> .join(' ')`}</output>
    </>
  );
}
