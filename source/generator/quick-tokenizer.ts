// Liquid's tokenizer makes a call or two for each character on its way to a delimiter, which is
// slow in a run too short for V8 to optimise. Liquid takes no subclass, so its class is changed.
import {Tokenizer} from 'liquidjs';

type Searches = {
  readHTMLToken: (this: Tokenizer, stops: string[]) => ReturnType<Tokenizer['readHTMLToken']>;
  readToDelimiter: (this: Tokenizer, delimiter: string, skipsQuoted?: boolean) => number;
};

const {readHTMLToken, readToDelimiter} = Tokenizer.prototype as Searches;

export const ownSearches: Searches = {readHTMLToken, readToDelimiter};

/** No template set can choose other delimiters. */
const opening = /\{[{%]|$/g;

export const quickSearches: Searches = {
  readHTMLToken(stops) {
    // A file name inside a tag has other stops.
    if (!stops.includes('{%')) return readHTMLToken.call(this, stops);
    const begin = this.p;
    opening.lastIndex = begin;
    this.p = opening.exec(this.input)!.index;
    // Liquid does not export the token's class.
    return Object.assign(readHTMLToken.call(this, stops), {begin});
  },

  readToDelimiter(delimiter, skipsQuoted) {
    if (skipsQuoted) return readToDelimiter.call(this, delimiter, skipsQuoted);
    this.skipBlank();
    const at = this.input.slice(this.p, this.N).indexOf(delimiter);
    this.p = at < 0 ? this.N : this.p + at + delimiter.length;
    return at < 0 ? -1 : this.p;
  },
};

Object.assign(Tokenizer.prototype, quickSearches);
