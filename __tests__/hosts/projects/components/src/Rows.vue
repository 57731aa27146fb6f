<script lang="ts">
import oql from 'oql.macro';
import { numbers } from './numbers.js';

const sorted = oql`from n in numbers orderby n select n`.toArray();
</script>

<script setup lang="ts" generic="T extends Array<number>">
import { computed } from 'vue';
import twice from '../macros/twice.macro';

// A browser has a global of this name, so a prop that Vue missed would be wrong in silence.
const { top } = defineProps<{ top: number }>();
const rows = computed(() => oql`from n in sorted where n >= top orderby n desc select n as number`.toArray());
const doubled = computed(() => twice`of top`);
</script>

<template>
  <p>Prose may say oql`from` and twice(1).</p>
  <output>{{ rows.join(' ') }}</output>
  <output>{{ doubled }}</output>
</template>
