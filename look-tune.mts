import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createTerminal, TERMINAL_IDS } from './src/emulator/models';
import { workloadsFor, repeated } from './bench/support/workloads';
import { renderWithXterm } from './bench/support/xterm';
const names=['scrolling text','forms','vi'];
const ids = process.argv[2]==='all'? ['ergo301:ansi',...TERMINAL_IDS] : ['ergo301:ansi'];
const only = process.argv[3];
for (const id of ids) if(!existsSync(`/tmp/tune/${id}-vi`)) for (const [k,v] of Object.entries(workloadsFor(id))) writeFileSync(`/tmp/tune/${id}-${k}`, v);
const t0=createTerminal('ergo301');
console.log('fast', new Function('o','return [%HasFastProperties(o.settings),%HasFastProperties(o.modes),%HasFastProperties(o)]')(t0));
(async()=>{
for (const id of ids) { let out=id.padEnd(16);
 for (const n of names) { if(only&&!n.startsWith(only))continue; const w=readFileSync(`/tmp/tune/${id}-${n}`); const b=w.subarray(0,200000); const t=createTerminal(id); let best=1e9;
  for(let i=0;i<(only?3000:600);i++){const s=performance.now(); t.receive(b); best=Math.min(best,performance.now()-s);}
  out+=` ${n}: ${(b.length/1e3/best).toFixed(0).padStart(4)} (${w.length})`;
 } console.log(out);}
})();
if(process.argv[2]==='x') (async()=>{ await new Promise(r=>setTimeout(r,2000)); const {Terminal}=require('@xterm/headless'); for(const n of names){ const b=readFileSync(`/tmp/tune/ergo301:ansi-${n}`); const x=new Terminal({cols:80,rows:24,scrollback:1000,logLevel:'off'}); let best=1e9; for(let i=0;i<150;i++){const s=performance.now(); x._core._inputHandler.parse(b); best=Math.min(best,performance.now()-s);} console.log('xterm',n,(b.length/1e3/best).toFixed(0)); } })();
