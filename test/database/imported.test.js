// The cases stand in several files, and run from this one so that they share a PostgreSQL server.
import {configureServer} from '../support/databases.js';
import './cases/no-binding.js';
import './cases/permissions.js';
import './cases/pooled.js';
import './cases/postgres-kinds.js';
import './cases/stored-ways.js';

configureServer({locales: ['de_DE', 'fr_FR', 'ja_JP', 'ar_KW'].map((name) => `${name}.UTF-8`)});
