<script setup>
import pipe from 'pipe.macro';
import { computed, ref } from 'vue';
import Report from './Report.vue';
import Rows from './Rows.vue';

const least = ref(1);
const label = computed(() => pipe`least.value |> % * 10 |> String`);
</script>

<template>
  <button @click="least++">{{ label }}</button>
  <Rows :top="least" />
  <Report />
</template>
