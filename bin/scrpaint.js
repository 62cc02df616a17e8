#!/usr/bin/env node
const {readFileSync, writeFileSync} = require('node:fs');
const {join} = require('node:path');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

const program = join(__dirname, '../dist/main.js');
const compiled = join(__dirname, '../dist/main.cache');
// The build sets this, to run what a start needs and keep the code that V8 compiled for it.
const isRehearsal = process.env.SCRPAINT_REHEARSAL === '1';

function read(file, encoding) {
  try {
    return readFileSync(file, encoding);
  } catch {
    return undefined;
  }
}

const source = read(program, 'latin1');
if (source === undefined) {
  console.error('scrpaint: this copy is not built yet. Run "npm start" in its folder.');
  process.exit(2);
}
// V8 passes over code that another version compiled.
const script = new Script(source, {filename: program, cachedData: read(compiled)});
const main = script.runInThisContext();
main(require, pathToFileURL(program).href, isRehearsal).then(() => {
  if (isRehearsal) writeFileSync(compiled, script.createCachedData());
});
