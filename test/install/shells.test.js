import {join} from 'node:path';
import test from 'ava';
import {commands} from '../../source/cli/commands.ts';
import {runCommand, scrpaint} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {startInTerminal} from '../support/terminal.js';

const completions = join(root, 'share/completions');
const files = {'my form.scr': '', 'mystery.txt': '', 'work/a.scr': ''};

// What is typed before Tab, and the words that the command then gets.
const cases = [
  ['gen', 'generate'],
  ['my', 'my form.scr'],
  ['--vers', '--version'],
  ['generate --dr', 'generate|--dry-run'],
  ['generate --target pa', 'generate|--target|pascal'],
  ['generate --target=ty', 'generate|--target=typescript'],
  ['generate --option codebase=t', 'generate|--option|codebase=true'],
  ['generate a.scr my', 'generate|a.scr|my form.scr'],
  ['show --format sv', 'show|--format|svg'],
  ['run --set A=b --format=json my', 'run|--set|A=b|--format=json|my form.scr'],
  ['import mys', 'import|mystery.txt'],
  ['templates co', 'templates|copy'],
  ['templates copy goo', 'templates|copy|gooey'],
  ['keys my', 'keys|my'],
];

async function pressTab(t, shell, args, setUp) {
  const echo = `scrpaint() { local IFS='|'; echo "<$*>"; }`;
  const cwd = scratchFolder(t, {...files, '.zshrc': `${setUp}\n${echo}\nPS1='ready '\n`});
  const env = {HOME: cwd, ZDOTDIR: cwd, INPUTRC: '/dev/null', HISTFILE: ''};
  const terminal = startInTerminal(t, shell, args, {cwd, env, rows: 60});
  const results = () => terminal.text.match(/(?<=^<).*(?=>\s*$)/gm) ?? [];
  const prompts = () => terminal.lines.filter((line) => line.startsWith('ready')).length;
  for (const [index, [typed]] of cases.entries()) {
    await terminal.waitFor(() => prompts() > index && results().length === index);
    terminal.type(`scrpaint ${typed}<tab><enter>`);
  }
  await terminal.waitFor(() => results().length === cases.length);
  t.deepEqual(
    results(),
    cases.map(([, words]) => words),
  );
}

testWith(['bash'])('Tab completes in bash', (t) =>
  pressTab(t, 'bash', ['--rcfile', '.zshrc', '-i'], `source '${completions}/scrpaint.bash'`),
);

testWith(['zsh'])('Tab completes in zsh', (t) =>
  pressTab(t, 'zsh', ['-d', '-i'], `fpath+=('${completions}'); autoload compinit; compinit -u -D`),
);

testWith(['fish'])('fish offers the same', async (t) => {
  const cwd = scratchFolder(t, files);
  const script = 'source $argv[1]; for line in $argv[2..]; echo (complete -C $line)[1]; end';
  const lines = cases.map(([typed]) => `scrpaint ${typed}`);
  const args = ['--no-config', '-c', script, join(completions, 'scrpaint.fish'), ...lines];
  const {stdout} = await runCommand('fish', args, {cwd, env: {PATH: process.env.PATH, HOME: cwd}});
  t.deepEqual(
    stdout.split('\n', cases.length).map((line) => line.split('\t')[0]),
    cases.map(([, words]) => (words === 'keys|my' ? '' : words.split('|').at(-1))),
  );
});

test('the formats that are offered are those that each command takes', async (t) => {
  const file = join(root, 'screens/test.scr');
  for (const [name, {operands, flags}] of Object.entries(commands)) {
    if (!flags.format) continue;
    const given = [file, 'Stock'].slice(0, operands.split(' ').length);
    const {stderr} = await scrpaint([name, ...given, '--format', 'none']);
    t.true(stderr.includes(`${flags.format.choices.join(', ')}.`), stderr);
  }
});

testWith(['groff'])('the man page is set without a warning, and has every flag', async (t) => {
  const args = ['-man', '-ww', '-Tascii', '-P-cbou', join(root, 'share/scrpaint.1')];
  const {stdout, stderr} = await runCommand('groff', args);
  t.is(stderr, '');
  for (const [name, {flags}] of Object.entries(commands)) {
    const [section] = new RegExp(`^   ${name}\\b[^]*?Example:`, 'm').exec(stdout);
    for (const flag of Object.keys(flags)) t.true(section.includes(`--${flag}`), flag);
  }
});

testWith(['bash'])('in bash, a command comes before a folder that begins like it', async (t) => {
  const cwd = scratchFolder(t, {'templates/a.scr': '', 'temp.scr': ''});
  const line = 'COMP_LINE="scrpaint temp" COMP_POINT=13 COMP_WORDS=(scrpaint temp) COMP_CWORD=1';
  const script = `source "$0"; ${line}; _scrpaint scrpaint temp scrpaint; echo "\${COMPREPLY[@]}"`;
  const {stdout} = await runCommand('bash', ['-c', script, join(completions, 'scrpaint.bash')], {
    cwd,
  });
  t.is(stdout, 'templates temp.scr\n');
});
