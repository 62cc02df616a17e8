// This file places mouse events for a component in someone's Ink app. They name a cell of the
// terminal, and Ink does not know where on the terminal it has drawn, so each batch waits for a
// report of the cursor.
import type {DOMElement} from 'ink';
import type {InputEvent} from '../../model/event.ts';

const askForCursor = '\x1b[6n';
const cursorReport = /\x1b\[(\d+);\d+R/;

/** Ink leaves the cursor on the line below its output, unless that fills the terminal. */
function cornerOf(box: DOMElement, cursorRow: number, rows: number): {row: number; col: number} {
  let [row, col, height] = [0, 0, 0];
  for (let node: DOMElement | undefined = box; node?.yogaNode; node = node.parentNode) {
    row += node.yogaNode.getComputedTop();
    col += node.yogaNode.getComputedLeft();
    height = node.yogaNode.getComputedHeight();
  }
  return {row: row + (height < rows ? cursorRow : rows) - height, col};
}

/** A placer passes events on in their order, with mouse events moved to the form's own cells. */
export class MousePlacer {
  #waiting: InputEvent[] | undefined;

  constructor(
    readonly stdout: NodeJS.WriteStream,
    readonly box: {readonly current: DOMElement | null},
    readonly onEvents: (events: InputEvent[]) => void,
  ) {}

  take(events: InputEvent[]): void {
    if (this.#waiting) {
      this.#waiting = this.#waiting.concat(events);
    } else if (events.some(({type}) => type === 'mouse')) {
      this.#waiting = events;
      this.stdout.write(askForCursor);
    } else {
      this.onEvents(events);
    }
  }

  /** The awaited report is taken out of the input, where it would read as F3. */
  withoutReport(chunk: string): string {
    const [events, box, report] = [this.#waiting, this.box.current, cursorReport.exec(chunk)];
    if (!events || !box || !report) return chunk;
    this.#waiting = undefined;
    const {row, col} = cornerOf(box, Number(report[1]) - 1, this.stdout.rows);
    this.onEvents(
      events.map((event) =>
        event.type === 'mouse' ? {...event, row: event.row - row, col: event.col - col} : event,
      ),
    );
    return chunk.replace(cursorReport, '');
  }
}
