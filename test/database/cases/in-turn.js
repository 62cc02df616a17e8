// These tests take turns: side by side on a busy machine, one could outlast the wait for a lock.
import ava from 'ava';
import * as databases from '../../support/databases.js';

export const test = ava.serial;
export const {sqliteDatabase} = databases;
export const testOnBoth = (...parts) => databases.testOnBoth(...parts, test);
export const testOnPostgres = (...parts) => databases.testOnPostgres(...parts, test);
