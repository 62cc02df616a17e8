// The painter's start, a typed key and a first menu, on a terminal that shows nothing.
import {openSync} from 'node:fs';
import {devNull} from 'node:os';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {packagePath} from '../model/files/package-root.ts';
import type {DeviceOpener} from '../terminal/device.ts';
import '../ui/ink-layers.tsx';
import {runPainter} from '../ui/painter/app.ts';
import {storeRecent} from '../ui/preferences/recent.ts';
import {readArguments} from './arguments.ts';
import {painter} from './commands.ts';

const [altF, ctrlZ, altQ] = ['\x1bf', '\x1a', '\x1bq'];

async function press(
  keys: string[],
  onRead: (bytes: Buffer, count: number) => void,
): Promise<void> {
  for (const key of keys) {
    await nextTurn();
    onRead(Buffer.from(key), key.length);
  }
}

const device: DeviceOpener = ({onRead}) => {
  void press(['a', altF, ctrlZ, altQ], onRead);
  return {
    outputFd: openSync(devNull, 'w'),
    size: () => ({rows: 24, cols: 80}),
    readNow: () => false,
    setRaw() {},
    close() {},
  };
};

export async function rehearsePainting(): Promise<void> {
  await painter.load();
  for (const name of ['test.scr', 'order.scr', 'settings.scr']) {
    const [path] = readArguments(undefined, painter, [packagePath('screens', name)]).operands;
    await runPainter({path, device});
  }
  await storeRecent();
}
