import { mount } from 'svelte';
import { createApp } from 'vue';
import SvelteApp from './App.svelte';
import VueApp from './App.vue';

createApp(VueApp).mount('#vue');
mount(SvelteApp, { target: globalThis.document.getElementById('svelte') });
