// This script writes the C engine's messages from source/model/locale/messages, and the list of an
// application's phrases that `check` reads.
// Run it with: node --import=tsx bin/message-tables.mjs
import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {argumentsIn, languages} from '../source/model/locale/catalogue.ts';
import {screenAreas} from '../source/model/locale/messages/index.ts';
import {phrases} from '../source/model/locale/phrase.ts';

const messages = screenAreas.flatMap((area) => Object.entries(area()));
const origin = '/* bin/message-tables.mjs in scrpaint writes this file from its catalogue. */';

/** Two question marks in a row would start a trigraph. */
const literal = (text) => JSON.stringify(text).replaceAll('??', '?\\?');

function row([key, translations]) {
  const texts = languages.map((language) => `        ${literal(translations[language])},\n`);
  return `    {"${key}", {\n${texts.join('')}    }},\n`;
}

function phraseRow([key, {en}]) {
  const names = argumentsIn(en).map((name) => `'${name}'`);
  return `  ${key}: [${names.join(', ')}],\n`;
}

export const tables = {
  'source/model/locale/phrase-arguments.ts': `${origin}

/** With this list, a file's \`messages\` are checked without loading the phrases themselves. */
export const phraseArguments = (): Readonly<Record<string, readonly string[]>> => ({
${Object.entries(phrases).map(phraseRow).join('')}});
`,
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
