// The cases stand in several files, and run from this one so that they share a PostgreSQL server.
import './cases/exactness.js';
import './cases/reading.js';
import './cases/functions.js';
import './cases/writing.js';
import './cases/relations.js';
import './cases/sharing.js';
import './cases/opening.js';
