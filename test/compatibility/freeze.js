// "npm run freeze" adds what is new to the frozen API. It never takes a line away.
import {appendFileSync, existsSync} from 'node:fs';
import {apiParts} from './api.js';
import {frozenPath, frozenText} from './frozen.js';

for (const [part, list] of Object.entries(apiParts)) {
  const name = `api/${part}.txt`;
  const promised = new Set(existsSync(frozenPath(name)) ? frozenText(name).split('\n') : []);
  const added = [...new Set(await list())].filter((line) => !promised.has(line));
  appendFileSync(frozenPath(name), added.map((line) => `${line}\n`).join(''));
  console.log(`${part}: ${added.length} added`);
}
