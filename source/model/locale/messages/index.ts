// This file lists the areas of the catalogue. A key belongs to one area only.
import {checkMessages} from './checks.ts';
import {choiceMessages} from './choices.ts';
import {colorMessages} from './colors.ts';
import {dateMessages} from './dates.ts';
import {gridMessages} from './grids.ts';
import {typingMessages} from './typing.ts';
import {wizardMessages} from './wizards.ts';
import {bandMessages} from './bands.ts';
import {patternMessages} from './patterns.ts';
import {screenSectionMessages} from './screen-section.ts';
import {scriptMessages} from './scripts.ts';

/** Both engines say these. After a change, run: node --import=tsx bin/message-tables.mjs */
// prettier-ignore
export const screenAreas = [
  checkMessages,
  gridMessages,
  typingMessages,
  wizardMessages,
  dateMessages,
  patternMessages,
  colorMessages,
  choiceMessages,
] as const;

/** Only TypeScript says these, so the C engine does not carry them. */
// prettier-ignore
const applicationAreas = [
  screenSectionMessages,
  bandMessages,
  scriptMessages,
] as const;

export const areas = [...screenAreas, ...applicationAreas] as const;
