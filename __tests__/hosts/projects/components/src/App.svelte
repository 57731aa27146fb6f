<script>
  import pipe from 'pipe.macro';
  import Legacy from './Legacy.svelte';
  import Report from './Report.svelte';
  import Rows from './Rows.svelte';
  import { Shelf } from './shelf.svelte.js';

  let least = $state(1);
  const label = $derived(pipe`least |> % * 10 |> String`);
  const shelf = new Shelf();
</script>

<button onclick={() => (shelf.least = ++least)}>{label}</button>
<Rows top={least} />
<Legacy top={least} />
<output>{shelf.rows.join(' ')}</output>
<Report />
