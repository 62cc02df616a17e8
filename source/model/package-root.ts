import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';

/** A path inside the package, whether this runs from source/ or from the bundle in dist/. */
export function packagePath(...parts: string[]): string {
  const above = dirname(dirname(fileURLToPath(import.meta.url)));
  return join(existsSync(join(above, 'package.json')) ? above : dirname(above), ...parts);
}
