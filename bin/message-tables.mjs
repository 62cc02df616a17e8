// This script writes the C engine's messages from source/model/locale/messages.
// Run it with: node --import=tsx bin/message-tables.mjs
import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {languages} from '../source/model/locale/catalogue.ts';
import {screenAreas} from '../source/model/locale/messages/index.ts';

const messages = screenAreas.flatMap((area) => Object.entries(area()));
const origin = '/* bin/message-tables.mjs in scrpaint writes this file from its catalogue. */';

/** Two question marks in a row would start a trigraph. */
const literal = (text) => JSON.stringify(text).replaceAll('??', '?\\?');

function row([key, translations]) {
  const texts = languages.map((language) => `        ${literal(translations[language])},\n`);
  return `    {"${key}", {\n${texts.join('')}    }},\n`;
}

export const tables = {
  'templates/runtime/c/locale/messages.h': `${origin}
#pragma once

enum { SP_LANGUAGE_COUNT = ${languages.length} };

typedef enum {
${messages.map(([key]) => `    SP_SAY_${key.toUpperCase()},\n`).join('')}    SP_MESSAGE_COUNT
} sp_message_key;
`,
  'templates/runtime/c/locale/messages.c': `${origin}
#include "locale.h"

const char *const sp_languages[SP_LANGUAGE_COUNT] = {${languages.map(literal).join(', ')}};

const sp_translations sp_catalogue[SP_MESSAGE_COUNT] = {
${messages.map(row).join('')}};
`,
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(tables))
    writeFileSync(new URL(`../${path}`, import.meta.url), text);
}
