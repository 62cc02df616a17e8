// The options by which a script steers `scrpaint run`: files of values and choices, hooks and feeds.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {entryOf, recordJson} from '../../source/entry/index.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {LiveDesktop} from '../../source/runtime/live-desktop.ts';
import {LiveFile} from '../../source/runtime/live-file.ts';
import {withSettings} from '../../source/runtime/run-options.ts';
import {verdictOf} from '../../source/runtime/script/hook-verdict.ts';
import {startHook} from '../../source/runtime/script/shell-hook.ts';
import {startScript} from '../../source/runtime/script/start.ts';
import {readersShell} from '../docs/pages.js';
import {scratchFolder} from '../support/folder.js';
import {startPiped} from '../typescript/support.js';

const test = ava.serial;
const form = `scrpaint: 1
screens:
  - name: Form
    end_keys: [{key: f2, end: keep}]
    fields:
      - {name: Name, row: 0, col: 0, length: 20, valid: check}
      - {name: Pin, row: 1, col: 0, type: long, length: 8, secret: true}
      - {name: Big, row: 2, col: 0, type: double, length: 30, decimals: 2}
      - {name: Day, row: 3, col: 0, type: date}
      - {name: Phone, row: 4, col: 0, style: P}
      - {name: Disk, row: 5, col: 0, type: list, height: 2}
      - {name: Tags, row: 7, col: 0, type: list, multiple: true, choices: [a, b, c]}
      - name: Lines
        row: 10
        col: 0
        type: grid
        height: 2
        max_rows: 2
        columns:
          - {name: Qty, type: long, length: 20}
          - {name: Twice, type: long, length: 21, formula: Qty * 2}
      - {name: Done, row: 14, col: 0, type: gauge}
`;
const small = `scrpaint: 1
screens:
  - name: Form
    fields:
      - {name: Name, row: 0, col: 0, length: 20, label: Name, valid: check}
      - {name: Note, row: 1, col: 0, length: 20}
      - {name: Disk, row: 2, col: 0, type: list}
  - name: Progress
    fields:
      - {name: Done, row: 0, col: 0, type: gauge, max: 20000}
`;
const file = parseScreenFile(form, 'a.scr');
const record =
  '{"Name":"Zoë","Pin":73914628,"Big":12345678901234567890.12,"Day":"2027-01-05",' +
  '"Phone":"(503) 55 -","Disk":"sdb","Tags":["a","c"],' +
  '"Lines":[{"Qty":9007199254740993,"Twice":18014398509481986}],"Done":42}\n';

/** This gives the entry that the options start, where each `@` in them is a file with `content`. */
async function started(t, content, options = {values: '@'}) {
  const path = join(scratchFolder(t, {in: content}), 'in');
  const live = new LiveDesktop(new LiveFile(file), file.screens[0]);
  await startScript(live, JSON.parse(JSON.stringify(options).replaceAll('@', path)));
  return entryOf(live.desktop);
}

test('a printed record reads back, however it was saved', async (t) => {
  const pretty = `\ufeff${record.replaceAll(',"', ',\r\n  "')}`;
  const events = ['f2', ''].map((name) => record.replace('}\n', `,"Button":"${name}"}`));
  for (const content of [record, pretty, Buffer.from(pretty, 'utf16le'), ...events])
    t.is(recordJson(await started(t, content)), record);
  t.regex(recordJson(await started(t, '{"big":1234.5E+20,"Name":null}')), /:123450{19}\.00,/);
});

test('a 0 that was typed in a required field reads back as typed', async (t) => {
  const text = small.replace('label: Name,', 'type: long, required: true,');
  const strict = parseScreenFile(text, 'a.scr');
  const live = new LiveDesktop(new LiveFile(strict), strict.screens[0]);
  await startScript(live, {values: join(scratchFolder(t, {in: '{"Name":0}'}), 'in')});
  t.deepEqual(entryOf(live.desktop).items[0].text, ['0']);
});

test('--set takes a grid as JSON, and a checklist as lines', async (t) => {
  const entry = withSettings(await started(t, ''), ['Tags=a\nc', 'Lines=[{"Qty":3}]'], 'utf-8');
  t.regex(recordJson(entry), /"Tags":\["a","c"\],"Lines":\[\{"Qty":3,"Twice":6\}\]/);
});

// prettier-ignore
const refusals = [
  ['{\n"Nmae":"x"}', /in:2:1: Form has no field "Nmae"\. Did you mean "Name"\?$/],
  ['{"Big":"1,5"}', /in:1:8: Big: "1,5" is not a number/],
  ['{"Name":["x"]}', /Name is a character\. Give it text/],
  ['{"Name":"a","NAME":"b"}', /in:1:13: Name comes twice/],
  ['{"Day":"2027-02-30"}', /not a real date/],
  ['{"Tags":["a","z"]}', /Tags cannot be "z"/],
  ['{"Lines":[{},{"Qty":1.5}]}', /in:1:21: Lines, row 2: "1\.5" is not a whole number/],
  ['{"Lines":[{},{},{}]}', /room for 2 rows, not 3/],
  ['{"Pin":"hunter2"}', /^(?!.*hunter2).*The secret does not suit Pin/],
  ['{"Pin":hunter2}', /^(?!.*hunter2).*in:1:8: This is not JSON/],
  ['{"Name":"x', /It ends too soon/],
  ['{"Big":1,}', /Remove the comma before \}/],
  ['{"Name":"a\\u0000"}', /cannot hold a NUL/],
  ['[]', /not a JSON object/],
  ['{"$mesage":"x"}', /Did you mean "\$message"/],
  [Buffer.from('{"Name":"Zoë"}', 'latin1'), /in:1:12: The file's encoding is not UTF-8/],
  ['a\tA\na\tB', /in:2:1: The value "a" comes twice/, {choices: ['Disk=@']}],
  ['', /Cannot read .*in\.txt: there is no such file/, {choices: ['Disk=@.txt']}],
  ['a', /^--choices "Dsk": .*Did you mean "Disk"/, {choices: ['Dsk=@']}],
  ['', /^--hook "chek": .*Did you mean "check"/, {hook: ['chek=true']}],
  ['', /^--focus "Nam": .*Did you mean "Name"/, {focus: 'Nam'}],
  ['', /^Both --values and --feed would read stdin/, {values: '/dev/stdin', feed: true}],
];

test('bad input is refused with its place and its cause', async (t) => {
  for (const [content, message, options] of refusals)
    await t.throwsAsync(started(t, content, options), {message});
});

// prettier-ignore
const verdicts = [
  ['cat /dev/stdin', undefined],
  ['sleep 5 & true', undefined],
  ['printf "\\n\\033[31mToo\\a short\\nmore\\n" > /dev/stderr; exit 2', 'Too? short'],
  ['grep -o "Pin.:[0-9]*" >&2; false', 'Pin":***'],
  ['exit 7', 'check failed with status 7.'],
  ['kill -9 $$', 'check was killed by the signal SIGKILL. Try again.'],
  ['yes', 'check printed too much, and was stopped.'],
  ['echo fine', 'check did not give a JSON object.'],
  [`echo '{"Name":"x","Big":"x"}'`, 'check gave Big something that does not fit.'],
];

test('a hook that fails in any way refuses, and changes nothing', async (t) => {
  const entry = await started(t, record);
  for (const [command, objection] of verdicts) {
    const outcome = await startHook(command, record).outcome;
    const verdict = verdictOf({name: 'check', entry, record, charset: 'utf-8'}, outcome);
    t.deepEqual([verdict.objection, recordJson(verdict.entry)], [objection, record], command);
  }
  t.like(await startHook('true', 'x'.repeat(2 ** 22)).outcome, {how: 'ended', status: 0});
});

function startShell(t, script, files = {}) {
  const shell = readersShell(t, {'a.scr': small, ...files});
  return Object.assign(startPiped(t, ['bash', '-c', script], shell), {cwd: shell.cwd});
}

test('pipes give the values and choices, and a hook steers the screen', async (t) => {
  const hook = `read key < /dev/tty; grep -q Ann && exit
    echo '{"Name":"Ann","$choices":{"Disk":["x",{"value":"y","label":"Why"}]},"$focus":"Disk","$message":"Now pick"}'`;
  const terminal = startShell(
    t,
    `printf 'sda\\tFirst\\033[2J\\r\\nsdb\\r\\n' | scrpaint run a.scr --choices Disk=- --message Hello \\
       --values <(echo '{"Disk":"sdb"}') --focus Note --hook 'check=sh hook'`,
    {hook, 'a.scr': small.replace('name: Form', 'name: Form\n    check: on-leave')},
  );
  await terminal.waitFor(/First.*\[2J[^]*Hello/);
  terminal.type('n<up><tab>');
  await terminal.waitFor(/Why[^]*Now pick/);
  terminal.type('<end><enter>');
  t.deepEqual(await terminal.result(), {
    status: 0,
    stdout: '{"Name":"Ann","Note":"n","Disk":"y"}\n',
  });
});

test("a column's hook changes its grid, which shell prints as JSON", async (t) => {
  const hook = `[ "$SCRPAINT_ROW_Lines" != 1 ] || sed 's/"Qty":4,/"Qty":5,/'`;
  const files = {hook, 'a.scr': form.replace('Qty, type: long,', 'Qty, valid: qty, type: long,')};
  const terminal = startShell(
    t,
    "scrpaint run a.scr --focus Lines --hook 'qty=sh hook' --format shell",
    files,
  );
  terminal.type('3<tab>4<enter>');
  const {stdout} = await terminal.result();
  t.regex(stdout, /^Lines='\[\{"Qty":3,"Twice":6\},\{"Qty":5,"Twice":10\}\]'$/m);
});

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test('Esc stops a hook that hangs with its children, and Ctrl-C also ends the run', async (t) => {
  const hook = 'trap "" TERM; sleep 100 & echo $! > pid; wait';
  const terminal = startShell(t, `scrpaint run a.scr --hook 'check=${hook}'`);
  const child = () => readFileSync(join(terminal.cwd, 'pid'), 'utf8').trim();
  terminal.type('Ann<enter>');
  await terminal.waitFor('check is working');
  terminal.type('x<escape>');
  await terminal.waitFor(/Name Ann[^]*check was stopped/);
  t.false(isRunning(child()));
  terminal.type('<enter>');
  await terminal.waitFor('check is working');
  terminal.type('<ctrl+c>');
  t.deepEqual(await terminal.result(), {status: 130, stdout: ''});
  t.false(isRunning(child()));
});

test('a feed goes on past a bad line and stray keys, and shows its last line', async (t) => {
  const terminal = startShell(
    t,
    `{ echo oops; until [ -e go ]; do sleep 0.05; done; seq 20000 | sed 's/.*/{"Done":&}\\r/'; } |
       scrpaint run a.scr --screen Progress --feed`,
  );
  await terminal.waitFor('Line 1 did not give a JSON object.');
  terminal.type('x<enter>');
  writeFileSync(join(terminal.cwd, 'go'), '');
  await terminal.waitFor('█ 100%');
  t.deepEqual(await terminal.result(), {status: 0, stdout: '{"Done":20000}\n'});
  t.regex(terminal.text, /Line 1 of stdin was passed over\. This is not JSON/);
});

test('provision.sh lists the disks, checks the address, and goes back a page', async (t) => {
  const lsblk = '#!/bin/sh\necho "nvme0n1 1T Quick"; echo "sda 4T Roomy"';
  const terminal = startShell(t, 'chmod +x lsblk; PATH=$PWD:$PATH screens/provision.sh', {lsblk});
  await terminal.waitFor('1 of 3');
  terminal.type('web1<tab>127.0.0.1<tab><tab>correct horse<tab>correct horse<enter>');
  await terminal.waitFor('127.0.0.1 is in /etc/hosts already.');
  terminal.type('192.0.2.77<enter>');
  await terminal.waitFor('sda 4T Roomy');
  terminal.type('<down><alt+b>');
  await terminal.waitFor(/web1[^]*1 of 3/);
  terminal.type('<alt+n><alt+n>');
  await terminal.waitFor('3 of 3');
  terminal.type('20270105<tab><tab>40<alt+f>');
  const stdout = `Server:  web1 at 192.0.2.77, SSH on port 22, firewall true
Storage: ext4 on /dev/sda, encrypted false
Billing: 40.00 a month from 2027-01-05
`;
  t.deepEqual(await terminal.result(), {status: 0, stdout});
  t.true(readFileSync('screens/provision.sh', 'utf8').split('\n').length <= 16);
});
