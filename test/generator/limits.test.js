import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {UserError} from '../../source/model/errors.ts';
import {runCommand, scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {generate} from '../support/program.js';

const form = {screens: [{name: 'Main', fields: [{name: 'Name', row: 0, col: 0}]}]};
const nested = (depth) => '{% if true %}'.repeat(depth) + 'x' + '{% endif %}'.repeat(depth);
const times = (count, body) => `{% for i in (1..${count}) %}${body}{% endfor %}`;
/** The faulty line is the second, in a set that has already made a sound file. */
const setWith = (line) => `{% file 'good' %}{% endfile %}{% open 'out' %}\n${line}\n`;

function checkMessage(t, message, line, cause) {
  const [first, shown, ...rest] = message.trimEnd().split('\n');
  t.regex(first, /^\S*main\.liquid:2:\d+: /);
  t.regex(first, cause);
  t.true(line.includes(shown.replace(/^ {2}…?|…$/g, '')), shown);
  t.deepEqual(rest, []);
}

for (const [line, cause] of [
  ['{% if name %}', /this if is never closed. Add \{% endif %\}/],
  ['{% for s in screens %}', /this for is never closed/],
  ['{% if %}{% endif %}', /a value is missing here/],
  ['{% endfor %}', /this endfor has no block/],
  ['{{ name', /this output is never closed/],
  ['{{ screens[0].feilds }}', /screens.0.feilds. Did you mean "fields"/],
  ['{% if optoins.a %}{% endif %}', /Did you mean "options"/],
  ['{{ name | c_strnig }}', /Did you mean "c_string"/],
  ['{% embde "a" %}', /Did you mean "embed"/],
  ['{% file "a", onwer: "user" %}{% endfile %}', /Did you mean "owner"/],
  ['{% file name | append: ".c" %}{% endfile %}', /takes no filter/],
  ['{% include "none" %}', /no template "none"/],
  ['{% include "constructor" %}', /no template "constructor"/],
  ['{% include "../secret.liquid" %}', /leads outside/],
  ['{% render "/secret.liquid" %}', /leads outside/],
  ['{% include "link/secret.liquid" %}', /leads outside/],
  ['{% file "../a" %}{% endfile %}', /not a file inside the output folder/],
  ['{% open "a/../../b" %}', /not a file inside the output folder/],
  ['{% open "link/a" %}', /link leads out of the output folder/],
  ['{% open ".scrpaint" %}', /is scrpaint's/],
  ['{% open "good/a" %}', /both a file and a folder/],
  ['{% embed "a" %}{% embed "b" %}{% endembed %}{% endembed %}', /cannot hold another/],
  [times(2, '{% embed "a" %}{% endembed %}'), /in this file twice/],
  ['{% capture a %}{% embed "a" %}{% endembed %}{% endcapture %}', /outside any capture/],
  ['{{ name | pad: 999999999999 }}', /the filter pad cannot take this value/],
  [`{% assign s = screens %}${times(99, '{% assign s = s | push: s %}')}`, /list is past/],
  [nested(65), /blocks are nested past the limit of 64/],
  [nested(5000), /blocks are nested past the limit of 64/],
  [times(9999999999, ''), /range or list is past the limit/],
]) {
  test(`is refused at its line: ${line.slice(0, 50)} (${line.length})`, (t) => {
    const root = scratchFolder(t, {'set/main.liquid': setWith(line), 'secret.liquid': 'secret'});
    const [templates, out] = ['set', 'out'].map((name) => join(root, name));
    mkdirSync(out);
    for (const folder of [templates, out]) symlinkSync(root, join(folder, 'link'));
    const {message} = t.throws(() => generate(t, form, {templates, out}), {instanceOf: UserError});
    checkMessage(t, message, line, cause);
    t.deepEqual(readdirSync(out), ['link']);
    t.deepEqual(readdirSync(root), ['out', 'secret.liquid', 'set']);
  });
}

test('64 levels of blocks and of includes are allowed, and endless recursion is not', (t) => {
  const part = '{% assign n = n | minus: 1 %}\n{% if n > 0 %}{% include "_part" %}{% endif %}';
  const templates = scratchFolder(t, {'_part.liquid': part});
  const run = (depth) => {
    const source = `${nested(64)}{% assign n = ${depth} %}{% include "_part" %}`;
    writeFileSync(join(templates, 'main.liquid'), source);
    return generate(t, form, {templates});
  };
  t.like(run(64).changes, [{path: 'main'}]);
  t.throws(() => run(65), {message: /_part.liquid:2:15: includes are nested past the limit of 64/});
});

const doubling = (start, step) => `{% assign s = ${start} %}${times(99, step)}`;

for (const [name, line, cause] of [
  ['output', times(999, times(999, 'x'.repeat(2000))), /limit of 256 MB/],
  ['silent loops', times(9999, times(9999, times(9999, ''))), /limit on the work/],
  ['append', doubling('"x"', '{% assign s = s | append: s %}'), /text is past the limit/],
  ['capture', doubling('"x"', '{% capture s %}{{ s }}{{ s }}{% endcapture %}'), /text is past/],
  ['our filters', doubling('"x"', '{% assign s = s | c_string %}'), /past the limit/],
  ['concat', doubling('screens', '{% assign s = s | concat: s %}'), /past the limit/],
  ['files', times(999999, '{% file i %}{% endfile %}'), /limit on the work/],
]) {
  test.serial(`a runaway is stopped under a 256 MB heap: ${name}`, async (t) => {
    const screens = JSON.stringify({scrpaint: 1, ...form});
    const cwd = scratchFolder(t, {'main.liquid': setWith(line), 'a.scr': screens});
    const words = [scrpaintPath, 'generate', 'a.scr', '--templates', 'main.liquid'];
    const heap = '--max-old-space-size=256';
    const {status, stderr} = await runCommand(process.execPath, [heap, ...words], {cwd});
    t.is(status, 2);
    checkMessage(t, stderr, line, cause);
    t.false(existsSync(join(cwd, 'generated')));
  });
}

test('a long capture keeps every character, whatever its alphabet', (t) => {
  for (const piece of ['plain text ', 'Zoë 漢 😀 ']) {
    const source = `{% capture s %}${times(20_000, piece)}{% endcapture %}{{ s }}`;
    const [templates, out] = [scratchFolder(t, {'main.liquid': source}), scratchFolder(t)];
    generate(t, form, {templates, out});
    t.true(readFileSync(join(out, 'main'), 'utf8') === piece.repeat(20_000));
  }
});

test('each screen of a ring opens the others, and one that names only itself is not opened', (t) => {
  const screens = ['AB', 'BC', 'CA', 'DD'].map(([name, next]) => ({
    name,
    on_close: [`open ${next}`],
  }));
  const source = '{% for s in screens %}{{ s.opens | map: "name" }} {{ s.is_opened }},{% endfor %}';
  const [templates, out] = [scratchFolder(t, {'main.liquid': source}), scratchFolder(t)];
  generate(t, {screens}, {templates, out});
  t.is(readFileSync(join(out, 'main'), 'utf8'), 'BC true,AC true,AB true, false,');
});
