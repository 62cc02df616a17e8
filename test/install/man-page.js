import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {flagsOf} from '../../source/cli/arguments.ts';
import {commands, painter} from '../../source/cli/commands.ts';
import {shippedSets} from '../../source/generator/sets/copy.ts';
import {root} from '../support/folder.js';

const roff = (text) =>
  text
    .replaceAll('\\', '\\e')
    .replaceAll('-', '\\-')
    .replaceAll('…', '...')
    .replaceAll("'", '\\(aq')
    .replaceAll('~', '\\(ti')
    .replace(/^\./, '\\&.');
const bold = (text) => `\\fB${roff(text)}\\fR`;
const italic = (text) => text && ` \\fI${roff(text)}\\fR`;
const item = (term, text) => `.TP\n${term}\n${roff(text)}`;
const list = (items) => Object.entries(items).map(([term, text]) => item(bold(term), text));
const example = (line) => `.PP\nExample:\n.IP\n.EX\n${roff(line)}\n.EE`;

function options(flags) {
  return Object.entries(flags).map(([long, {short, value = '', multiple, help}]) => {
    const names = [...(short ? [`-${short}`] : []), `--${long}`].map(bold).join(', ');
    return item(names + italic(value), `${help}.${multiple ? ' May be repeated.' : ''}`);
  });
}

const usage = (words, {operands}) => `${bold(words)}${italic(operands)} [\\fIOPTIONS\\fR]`;

export function manPage() {
  const {version} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const named = Object.entries(commands);
  const targets = shippedSets().filter(({kind}) => kind === 'target');
  const lines = [
    '.\\" "npm run docs" writes this from source/cli/commands.ts.',
    `.TH SCRPAINT 1 "" "scrpaint ${version}" "User Commands"`,
    '.nh\n.ad l',
    '.SH NAME',
    `scrpaint \\- ${roff(painter.summary.replace(/^./, (first) => first.toLowerCase()))}`,
    '.SH SYNOPSIS',
    usage('scrpaint', painter),
    ...named.map(([name, command]) => `.br\n${usage(`scrpaint ${name}`, command)}`),
    '.SH DESCRIPTION',
    'With no command, scrpaint opens the painter. A file that does not exist yet starts empty.',
    'Type the text of the screen where it should stand, and then:',
    ...list({
      'Alt-F, A': 'Adds a field. Where Alt does not work, press Esc and then the letter.',
      F5: 'Tries the screen.',
      'Ctrl-S': 'Saves.',
      'Alt-C': 'Generates the program.',
      'F1, Ctrl-P': 'Give help, and find any command.',
      'Alt-Q': 'Quits.',
    }),
    '.SH OPTIONS',
    ...options(flagsOf(painter)),
    example(painter.example),
    '.SH COMMANDS',
    `Each also takes ${bold('--help')}.`,
    ...named.flatMap(([name, command]) => [
      `.SS "${roff(`${name} ${command.operands}`.trim())}"`,
      roff(`${command.summary}.`),
      ...list(command.kinds ?? {}),
      ...options(command.flags),
      example(command.example),
    ]),
    '.SH TARGETS',
    ...targets.flatMap(({name, manifest}) => [
      item(bold(name), `${manifest.description}.`),
      ...manifest.options.map(
        (option) => `.br\n${bold(`--option ${option.name}=true`)}: ${roff(option.description)}.`,
      ),
    ]),
    '.SH "EXIT STATUS"',
    ...list({
      0: 'Done.',
      1: 'Cancelled, or a check found something.',
      2: 'Wrong usage or unusable input.',
      3: 'The record was kept as typed, by "end: keep".',
      130: 'Interrupted.',
    }),
    '.SH ENVIRONMENT',
    ...list({
      'TERM, LC_ALL, LC_CTYPE, LANG': 'Say what the terminal can show.',
      NO_COLOR: 'Turns colours off.',
      SCRPAINT_DEBUG: 'Set to 1, it prints the details of an unexpected error.',
      ESCDELAY: 'Milliseconds until a lone ESC is the Esc key: 50 by default, or 250 over SSH.',
      'XDG_CONFIG_HOME, XDG_STATE_HOME': 'Stand for ~/.config and ~/.local/state below.',
    }),
    '.SH FILES',
    ...list({
      '~/.config/scrpaint/config.json': 'Preferences.',
      '~/.local/state/scrpaint/recovery/': 'Unsaved work, which the next start offers to recover.',
      'FILE.bak': 'The version before the last save.',
    }),
    '.SH "SEE ALSO"',
    `The manual, in ${bold('$(npm root -g)/scrpaint/docs')}.`,
  ];
  return `${lines.join('\n')}\n`;
}
