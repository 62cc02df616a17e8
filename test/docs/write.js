import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../support/folder.js';
import {derivedDocs} from './derived.js';

for (const [path, make] of Object.entries(derivedDocs))
  writeFileSync(join(root, path), await make());
