import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {generateProgram} from '../../source/generator/index.ts';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {root, scratchFolder} from '../support/folder.js';

const path = join(root, 'screens/test.scr');
const {file} = loadScreenFile(path);

// `name` is the template that gets `head` and then a line with the letter é.
const dialects = {
  gooey: {
    others: {Setup: '$File.Creator = KAHL$\n', 'Read Me': Buffer.from([0x8e])},
    main: '',
    name: 'Text',
    head: '$$File mm.txt\n',
    codePage: 'MacRoman',
    byte: 0x8e,
    output: 'mm/mm.txt',
  },
  objgen: {
    others: {'main.otf': '%iterate FORM "form.otf"%\n'},
    main: 'main.otf',
    name: 'form.otf',
    head: '%create "a.txt"%\n',
    codePage: 'cp1252',
    byte: 0xe9,
    output: 'a.txt',
  },
  screenio: {name: 'a.gtm', head: '\n', codePage: 'cp1252', byte: 0xe9, output: 'test.cob'},
  scredit: {
    name: 'a.skl',
    head: '/* **Version** */\n',
    codePage: 'cp437',
    byte: 0x82,
    output: 'test.c',
    target: 'c',
  },
};

for (const [dialect, given] of Object.entries(dialects)) {
  const {others, name, main = name, head, codePage, byte, output, target} = given;

  function messagesFor(t, letter) {
    const text = Buffer.concat([`${head}caf`, letter, '\n'].map((part) => Buffer.from(part)));
    const templates = join(scratchFolder(t, {...others, [name]: text}), main);
    const out = scratchFolder(t);
    const {messages} = generateProgram(file, path, {templates, target, out});
    t.regex(readFileSync(join(out, output), 'utf8'), /café/);
    return messages;
  }

  test(`${dialect}: a guessed code page gets one warning, with its place`, (t) => {
    const [warning, ...rest] = messagesFor(t, [byte]);
    const expected = `${name}:2:4 is not UTF-8, so it is read as ${codePage}, which gives "é".`;
    t.true(warning.includes(expected), warning);
    t.deepEqual(rest, []);
  });

  test(`${dialect}: UTF-8 gets no warning`, (t) => {
    t.deepEqual(messagesFor(t, 'é'), []);
  });
}
