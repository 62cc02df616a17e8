export {keyName} from '../model/key-text.ts';
