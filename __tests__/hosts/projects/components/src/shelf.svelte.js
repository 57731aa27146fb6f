/* global $state, $derived */
import oql from 'oql.macro';
import { numbers } from './numbers.js';

export class Shelf {
  least = $state(1);
  rows = $derived(oql`from n in numbers where n >= this.least orderby n desc select n`.toArray());
}
