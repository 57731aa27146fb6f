<script>
  import oql, { pipe } from 'oql.macro';
  import { readable } from 'svelte/store';
  import { numbers } from './numbers.js';

  export let top;
  const store = readable(numbers);
  $: rows = oql`from n in $store where n >= top orderby n desc select n`.toArray();
  $: text = pipe`rows |> [...%, ...%].slice(%.length) |> .join(' ')`;
</script>

<output>{text}</output>
