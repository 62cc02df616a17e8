import {runPainter} from '../ui/painter/app.ts';
import {storeRecent} from '../ui/preferences/recent.ts';

export async function run([path]: string[]): Promise<number> {
  await runPainter(path);
  await storeRecent();
  return 0;
}
