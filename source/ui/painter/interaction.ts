// All that answers a key: loaded once the first frame is out.
export {chosenSummary, openMenu} from './open-menu.ts';
export {reduce} from './reduce.ts';
