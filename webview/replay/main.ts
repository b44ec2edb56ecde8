import './ergo-replay';
import { host } from './host';

const page = document.body.appendChild(document.createElement('ergo-replay'));
host.listen((message) => page.receive(message));
window.addEventListener('keydown', (event) => page.takeKey(event), { capture: true });
