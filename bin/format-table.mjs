// This script writes the C engine's formats from source/model/values/formats.ts.
// Run it with: node --import=tsx bin/format-table.mjs
import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {formatNamed, formatNames} from '../source/model/values/formats.ts';

/** Two question marks in a row would start a trigraph. */
const piece = (text) => JSON.stringify(text).replaceAll('??', '?\\?');
const literal = (text) =>
  `        ${text
    .match(/.{1,72}/g)
    .map(piece)
    .join('\n        ')},\n`;

function row(name) {
  const {patterns, checksum = 'no'} = formatNamed(name);
  const start = `"${name}", SP_SAY_NOT_${name.toUpperCase()}, SP_${checksum.toUpperCase()}_CHECKSUM`;
  return `    {${start}, {\n${patterns.map(literal).join('')}    }},\n`;
}

export const tablePath = new URL('../templates/runtime/c/values/format_table.c', import.meta.url);
export const table = `/* bin/format-table.mjs in scrpaint writes this file from its formats. */
#include "format.h"

const sp_format sp_formats[] = {
${formatNames.map(row).join('')}    {0},
};
`;

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(tablePath, table);
