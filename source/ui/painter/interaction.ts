// The code that answers keys is gathered here, so that it can be loaded after the first frame.
export {chosenSummary, openMenu} from './open-menu.ts';
export {reduce} from './reduce.ts';
