import {resizeDesk, type Desk, type Size} from '../entry/index.ts';

/** A screen below others misses resizes, so each is fitted when it is next drawn or used. */
export function fitted(desk: Desk, size: Size): Desk {
  return desk.size.rows === size.rows && desk.size.cols === size.cols
    ? desk
    : resizeDesk(desk, size);
}
