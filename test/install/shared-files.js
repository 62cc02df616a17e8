// The files in share/, which are made from the product itself. "npm run docs" writes them.
import {format} from 'prettier';
import {bashCompletion, fishCompletion, zshCompletion} from './completions.js';
import {jsonSchema} from './json-schema.js';
import {manPage} from './man-page.js';

export const sharedFiles = {
  'share/scrpaint.1': manPage,
  'share/scrpaint.schema.json': () =>
    format(JSON.stringify(jsonSchema()), {parser: 'json', printWidth: 100}),
  'share/completions/scrpaint.bash': bashCompletion,
  'share/completions/_scrpaint': zshCompletion,
  'share/completions/scrpaint.fish': fishCompletion,
};
