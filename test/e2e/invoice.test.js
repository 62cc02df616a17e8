import test from 'ava';
import {scrpaintPath} from '../support/command.js';
import {root} from '../support/folder.js';
import {startPiped} from '../typescript/support.js';

test('the invoice is filled in, names a faulty line, and prints its lines and totals', async (t) => {
  const words = [process.execPath, scrpaintPath, 'run', 'screens/invoice.scr'];
  const terminal = startPiped(t, [...words, '--set', 'Issued=2031-02-20'], {cwd: root});
  await terminal.waitFor('Off %');
  terminal.type('Ada<tab*5> <tab>Assam, 1 kg<tab>12<tab>24.5<tab>10<tab>Teapot<f10>');
  await terminal.waitFor(/[Rr]ow 2.*Price|Price.*[Rr]ow 2/);
  terminal.type('1200');
  await terminal.waitFor(/06 Mar 2031[^]*\$264\.60[^]*Total +\$1,581\.77/);
  terminal.type('<f10>');
  t.like(await terminal.result(), {
    status: 0,
    stdout:
      '{"Customer":"Ada","Address":"","Email":"","Number":"HF-1042","Issued":"2031-02-20",' +
      '"Terms":"14 days","Due":"2031-03-06","Lines":[' +
      '{"Item":"Assam, 1 kg","Qty":12,"Price":24.50,"Discount":10,"Amount":264.60},' +
      '{"Item":"Teapot","Qty":1,"Price":1200.00,"Discount":0,"Amount":1200.00}],' +
      '"Count":2,"Pieces":13,"Subtotal":1464.60,"TaxRate":8.0,"Tax":117.17,"Total":1581.77}\n',
  });
});
