// Whether time and memory grow in step with a file, up to its limits, under a 256 MB heap.
import {spawnSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {scrpaintPath} from '../../support/command.js';
import {emptyPainter} from '../programs.js';

const repeated = (count, each) => Array.from({length: count}, (_, index) => each(index)).join('');
const field = (index) => `      - {name: F${index}, row: ${index}, col: 0, length: 10}\n`;
const screens = (count, keys = '') =>
  'screens:\n' +
  repeated(
    count,
    (index) => `  - name: S${index}\n    rows: 200\n${keys}    fields:\n${repeated(160, field)}`,
  );

const table = (index) =>
  `  - name: T${index}\n    columns:\n${repeated(60, (each) => `      - {name: C${each}}\n`)}` +
  '    keys: [{columns: [C0], primary: true}]\n' +
  (index > 0 ? `    relations: [{columns: [C1], table: T${index - 1}}]\n` : '');
const report = (index) =>
  `  - {name: R${index}, template: report, table: T${index}, children: [T${index + 1}]}\n`;

const tables = (count) =>
  `tables:\n${repeated(count, table)}procedures:\n${repeated(count - 1, report)}`;

const cases = {
  '2,000 screens': {textOf: screens},
  'With a fault': {textOf: (count) => `${screens(count)}    rowz: 1\n`},
  'Unusual YAML': {textOf: (count) => screens(count, '    title: >-\n      Folded\n')},
  '2,000 tables': {textOf: tables},
  'Their summary': {textOf: tables, command: ['show', '--format=summary']},
  'Generating 500': {textOf: screens, command: ['generate', '--dry-run'], count: 500},
};

const usage = "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))";

function costOf(command, text) {
  const {file} = emptyPainter();
  writeFileSync(file, `scrpaint: 1\n${text}`);
  const flags = ['--max-old-space-size=256', `--import=data:text/javascript,${usage}`];
  const words = [...flags, scrpaintPath, ...command, file];
  const {status, stderr} = spawnSync(process.execPath, words, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== Number(text.includes('rowz')))
    throw new Error(`${command[0]} gave ${status}: ${stderr}`);
  const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(stderr);
  return {time: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024};
}

export async function* measure() {
  for (const [name, {textOf, command = ['check'], count = 2000}] of Object.entries(cases)) {
    const [quarter, whole] = [count / 4, count].map((size) => costOf(command, textOf(size)));
    for (const [key, unit] of Object.entries({time: 'ms', memory: 'MB'})) {
      const peer = {name: 'a quarter', value: quarter[key]};
      yield {measure: `${name}: ${key}`, unit, value: whole[key], peer, atMost: 5};
    }
  }
}
