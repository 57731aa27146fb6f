'use client';

import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { useState } from 'react';
import choose from '@/macros/choose.macro';
import { countRun } from '@/probe/count-run';
import fruit from '@/probe/fruit.words';

export default function Probe() {
  const [filter, setFilter] = useState('');
  const [clicks, setClicks] = useState(0);
  const rows = oql`from f in countRun(fruit) where f.includes(filter) orderby f desc select f`.toArray();
  return (
    <>
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <output>{pipe`rows |> .join(' ')`}</output>
      <button id="clicks" onClick={() => setClicks(clicks + 1)}>
        {choose`give 'unclicked' unless clicks > 0 otherwise 'clicked'`}
      </button>
    </>
  );
}
