// This file finds the encoding of a dBASE table's names and text.
import {isAscii, isUtf8} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {normalCharset} from '../model/text/code-page.ts';
import {iconv} from '../model/lazy.ts';
import {upToZero, type Header} from './dbase-header.ts';

// dBASE and FoxPro mark each code page with one of these language driver numbers.
// prettier-ignore
const marks: Record<string, number[]> = {
  cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  cp852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  cp737: [0x6a, 0x86], cp857: [0x6b, 0x88], cp860: [0x24], cp861: [0x67], cp863: [0x1c, 0x6c],
  cp865: [0x08, 0x17, 0x66], cp866: [0x26, 0x65], cp874: [0x50, 0x7c],
  cp932: [0x13, 0x7b], cp936: [0x4d, 0x7a], cp949: [0x4e, 0x79], cp950: [0x4f, 0x78],
  cp1250: [0xc8], cp1251: [0xc9], cp1252: [0x03, 0x57, 0x58, 0x59], cp1253: [0xcb],
  cp1254: [0xca], cp1255: [0x7d], cp1256: [0x7e], cp1257: [0xcc],
  macroman: [0x04], maccyrillic: [0x96], maccenteuro: [0x97], macgreek: [0x98],
};

/**
 * A name may be like "UTF8", "ANSI 1251" or "88595", and may have a byte-order mark or be in
 * UTF-16.
 */
function charsetNamed(stated: string): string {
  const name = stated.replaceAll(/[^!-~]/g, '');
  const bare = name.replaceAll(/[-_]/g, '').replace(/^(ansi|oem)?(cp|ibm|windows|win|iso)?/i, '');
  if (/^(utf8|65001)$/i.test(bare)) return 'utf-8';
  if (/^8859\d+$/.test(bare)) return `iso-8859-${bare.slice(4)}`;
  return normalCharset(/^\d+$/.test(bare) ? bare : name);
}

/** Map software names the encoding in a file beside the table. */
function fromSideFile(path: string): string | undefined {
  for (const extension of ['.cpg', '.CPG']) {
    try {
      return charsetNamed(readFileSync(path.replace(/(\.\w+)?$/, extension), 'latin1'));
    } catch {
      // Most tables have no such file.
    }
  }
  return undefined;
}

export function markedEncoding({codePageMark, driver}: Header, path: string): string | undefined {
  const driverPage = /^DBWIN(US|WE|ES)/.test(driver)
    ? 'cp1252'
    : /^DB\d{3}/.test(driver) && `cp${driver.slice(2, 5)}`;
  const marked = Object.keys(marks).find((page) => marks[page]!.includes(codePageMark));
  return [fromSideFile(path), marked, driverPage].find(
    (name): name is string => !!name && iconv().encodingExists(name),
  );
}

/** Text that fills its room may have been cut in the middle of a character. */
function withoutCutEnd(text: Buffer, room: number): Buffer {
  const cutEnd = /([\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;
  const at = text.length < room ? -1 : text.toString('latin1').search(cutEnd);
  return at < 0 ? text : text.subarray(0, at);
}

export const wholeName = (name: Buffer): Buffer => withoutCutEnd(name, 10);

/**
 * The guess goes by the table's names and first records. Text in a code page is hardly ever valid
 * UTF-8.
 */
export function looksLikeUtf8({columns, records, recordSize}: Header): boolean {
  const texts = columns.map(({name}) => wholeName(name));
  const sampled = isAscii(records) ? [] : columns.filter(({type}) => type === 'C');
  for (const {offset, length} of sampled) {
    for (let at = offset; at < records.length; at += recordSize)
      texts.push(withoutCutEnd(upToZero(records.subarray(at, at + length)), length));
  }
  return texts.every((text) => isUtf8(text)) && !texts.every((text) => isAscii(text));
}
