import './ergo-panel';
import { host } from './host';

const panel = document.body.appendChild(document.createElement('ergo-panel'));
host.listen((message) => panel.receive(message));
panel.announceTab();
