import {readFileSync} from 'node:fs';
import {normalCharset} from '../model/code-page.ts';
import {iconv} from '../model/lazy.ts';
import type {Header} from './dbase-header.ts';

// The language driver marks of dBASE and FoxPro, by code page.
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

/** Map software names the encoding in a file beside the table. */
function fromSideFile(path: string): string | undefined {
  for (const extension of ['.cpg', '.CPG']) {
    try {
      const stated = readFileSync(path.replace(/(\.\w+)?$/, extension), 'latin1').trim();
      return normalCharset(
        stated.replace(/^(ANSI|OEM) /i, '').replace(/^8859-?(\d+)$/, 'iso-8859-$1'),
      );
    } catch {
      // Most tables have none.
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
