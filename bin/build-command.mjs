// Bundles the command as plain scripts, so that V8's compiled code can be kept beside each.
// A script is one function, which bin/scrpaint.js calls. Its modules run only when imported.
import {execFile} from 'node:child_process';
import {mkdirSync, writeFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import {promisify} from 'node:util';
import {build} from 'esbuild';

// A start pays for every byte of a script, so the large packages each have their own.
const scriptOfPackage = {
  ink: 'ink',
  'ink-text-input': 'ink',
  react: 'ink',
  'react/jsx-runtime': 'ink',
  chalk: 'ink',
  'yoga-layout': 'yoga',
  liquidjs: 'liquid',
  conf: 'conf',
};

/** A module that passes on the exports of `origin`, and touches only those that are used. */
async function standInFor(path, origin) {
  const names = Object.keys(await import(path)).filter((name) => /^(?!default$)\w+$/.test(name));
  return [
    `const all = ${origin}, take = (name) => all[name];`,
    `export default ${isBuiltin(path) ? 'all' : 'all.default'};`,
    ...names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}');`),
  ].join('\n');
}

/** Node's own modules come through require, which unlike import loads none of their optional parts. */
const leaveOutOf = (script) => ({
  name: 'leave-out',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^[\w:/-]+$/}, ({path, kind}) => {
      if (isBuiltin(path) && kind === 'require-call') return {path, external: true};
      const isElsewhere = isBuiltin(path) || (scriptOfPackage[path] ?? script) !== script;
      return isElsewhere ? {path, namespace: 'elsewhere'} : undefined;
    });
    onLoad({filter: /./, namespace: 'elsewhere'}, async ({path}) => {
      const loaded = `(await loadScript('${scriptOfPackage[path]}'))['${path}']`;
      return {contents: await standInFor(path, isBuiltin(path) ? `require('${path}')` : loaded)};
    });
    // Only Ink's link to the React developer tools uses it.
    onLoad({filter: /\/ink\/build\/devtools\.js$/}, () => ({contents: ''}));
  },
});

async function buildScript(script, entry) {
  const {outputFiles} = await build({
    ...entry,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    write: false,
    minify: true,
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.DEV': '"false"',
      'import.meta.url': 'bundleUrl',
    },
    plugins: [leaveOutOf(script)],
    banner: {
      js: '(async function (require, bundleUrl, loadScript, rehearsal, packages) {"use strict";',
    },
    footer: {js: 'return packages})'},
  });
  // esbuild leaves regular expressions unescaped. All in ASCII, the script is read without decoding.
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(`dist/${script}.js`, outputFiles[0].text.replace(/[^\0-\x7f]/g, escape));
}

function buildPackages(script) {
  const paths = Object.keys(scriptOfPackage).filter((path) => scriptOfPackage[path] === script);
  const contents = [
    ...paths.map((path, index) => `import * as package${index} from '${path}';`),
    `packages = {${paths.map((path, index) => `'${path}': package${index}`)}};`,
  ].join('\n');
  return buildScript(script, {stdin: {contents, resolveDir: process.cwd()}});
}

function rehearse(rehearsal) {
  const env = {...process.env, SCRPAINT_REHEARSAL: rehearsal};
  return promisify(execFile)(process.execPath, ['bin/scrpaint.js', rehearsal], {env});
}

export async function buildCommand() {
  mkdirSync('dist', {recursive: true});
  await Promise.all([
    buildScript('main', {entryPoints: ['source/cli/main.ts']}),
    ...[...new Set(Object.values(scriptOfPackage))].map(buildPackages),
  ]);
  await Promise.all(['paint', 'generate'].map(rehearse));
}
