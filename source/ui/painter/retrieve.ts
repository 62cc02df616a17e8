import {loadScreenFile} from '../../model/load.ts';
import {pickFile} from './file-picker.ts';
import {offerRecovery} from './recovery-offer.ts';
import {leaveFile} from './saving.ts';
import {newPainter, type Painter} from './state.ts';

function open(painter: Painter, path: string): Painter {
  const stored = loadScreenFile(path);
  return leaveFile(painter, 'Retrieve', (host) => {
    // The save on the way here may have been to this very file.
    const latest = host.stored !== painter.stored ? loadScreenFile(path) : stored;
    return offerRecovery(newPainter(host.size, path, latest));
  });
}

export function retrieve(painter: Painter): Painter {
  return pickFile(painter, {title: 'Retrieve', pattern: /\.scr$/i, pick: open});
}
