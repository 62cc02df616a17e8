// This module rewrites one of esbuild's chunks as a function, since Node 20 caches compiled code
// only for scripts. The function takes its arguments from bin/scrpaint.js, and returns the exports.
// Its first line is new, and the code below keeps its columns, so that the source map stays right.
import {isBuiltin} from 'node:module';
import {parse} from 'acorn';
import {simple as walk} from 'acorn-walk';

function importCode({source, specifiers}, waits) {
  const isNodes = isBuiltin(source.value);
  const origin = isNodes
    ? `process.getBuiltinModule(${source.raw})`
    : `${waits ? 'await ' : ''}$runChunk(${source.raw})`;
  const named = specifiers.filter(({imported}) => imported);
  const wholes = specifiers.filter(({imported}) => !imported);
  const pairs = named.map(({imported, local}) => `${imported.name}:${local.name}`);
  const bindings = [...wholes.map(({local}) => local.name), ...(pairs[0] ? [`{${pairs}}`] : [])];
  if (bindings.length === 0) return isNodes ? '' : `${origin};`;
  return `var ${bindings.map((binding) => `${binding}=${origin}`)};`;
}

/** A chunk that `waits` may use await at its top level, and may import other chunks that do. */
export function chunkFunction(code, waits) {
  const program = parse(code, {ecmaVersion: 'latest', sourceType: 'module'});
  const imports = [];
  const exports = [];
  const edits = [];
  walk(program, {
    ImportDeclaration(node) {
      imports.push(importCode(node, waits));
      edits.push(node);
    },
    // Values are copied once, so a module may not export a variable that it changes.
    ExportNamedDeclaration(node) {
      exports.push(...node.specifiers.map(({exported, local}) => `${exported.name}:${local.name}`));
      edits.push(node);
    },
    ImportExpression({start}) {
      edits.push({start, end: start + 'import'.length, text: '$later'});
    },
  });
  let body = '';
  let from = 0;
  for (const {start, end, text = ''} of edits.sort((a, b) => a.start - b.start)) {
    body += code.slice(from, start) + text.padEnd(end - start);
    from = end;
  }
  body += code.slice(from);
  const head = `${waits ? 'async ' : ''}function(require,$runChunk,$later,bundleUrl)`;
  return `${head}{"use strict";${imports.join('')}\n${body}\nreturn{${exports}}}`;
}
