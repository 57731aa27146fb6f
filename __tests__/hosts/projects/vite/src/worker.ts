import oql from 'oql.macro';
import { fruit } from './fruit';

postMessage(oql`from f in fruit orderby f desc select f`.first());
