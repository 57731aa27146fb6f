<script module lang="ts">
  import oql from 'oql.macro';
  import { numbers } from './numbers.js';

  const sorted = oql`from n in numbers orderby n select n`.toArray();
</script>

<script lang="ts">
  import twice from '../macros/twice.macro';

  let { top }: { top: number } = $props();
  const rows = $derived(oql`from n in sorted where n >= top orderby n desc select n as number`.toArray());
  const doubled = $derived(twice`of top`);
</script>

<p>Prose may say oql`from` and twice(1).</p>
<output>{rows.join(' ')}</output>
<output>{doubled}</output>
