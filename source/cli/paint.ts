import {runPainter} from '../ui/painter/app.ts';

export async function run([path]: string[]): Promise<number> {
  await runPainter(path);
  return 0;
}
