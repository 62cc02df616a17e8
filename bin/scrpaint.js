#!/usr/bin/env node
// Runs the scripts that bin/build-command.mjs makes, with the code that V8 compiled for them.
const {readFileSync, writeFileSync} = require('node:fs');
const {join} = require('node:path');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

// The build sets this, to run what a start needs and keep its compiled code.
const rehearsal = process.env.SCRPAINT_REHEARSAL;
// The generator has its own, so that the painter does not pay for reading it.
const use = process.argv[2] === 'generate' ? 'generate' : 'paint';
const loaded = new Map();

function read(file, encoding) {
  try {
    return readFileSync(file, encoding);
  } catch {
    return undefined;
  }
}

async function runScript(name) {
  const filename = join(__dirname, `../dist/${name}.js`);
  const compiled = join(__dirname, `../dist/${name}.${use}.cache`);
  const source = read(filename, 'utf8');
  if (source === undefined) {
    console.error('scrpaint: this copy is not built yet. Run "npm start" in its folder.');
    process.exit(2);
  }
  // V8 passes over code that another version compiled.
  const script = new Script(source, {filename, cachedData: read(compiled)});
  if (rehearsal) process.on('exit', () => writeFileSync(compiled, script.createCachedData()));
  return script.runInThisContext()(require, pathToFileURL(filename).href, loadScript, rehearsal);
}

function loadScript(name) {
  if (!loaded.has(name)) loaded.set(name, runScript(name));
  return loaded.get(name);
}

loadScript('main');
