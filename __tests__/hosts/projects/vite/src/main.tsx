import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { fruit } from './fruit';

function Page() {
  const [filter, setFilter] = useState('');
  const rows = oql`from f in fruit where f.includes(filter) orderby f desc select f`.toArray();
  return (
    <>
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <output>{pipe`rows |> .join(' ')`}</output>
    </>
  );
}

createRoot(document.getElementById('root')!).render(<Page />);
