#!/usr/bin/env node
const {readFileSync, writeFileSync} = process.getBuiltinModule('node:fs');
const {Script} = process.getBuiltinModule('node:vm');

const program = new URL('../dist/main.js', import.meta.url);
const compiled = new URL('../dist/main.cache', import.meta.url);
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
const script = new Script(source, {filename: program.pathname, cachedData: read(compiled)});
await script.runInThisContext()(process.getBuiltinModule, program.href, isRehearsal);
if (isRehearsal) writeFileSync(compiled, script.createCachedData());
