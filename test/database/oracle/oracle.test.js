// The cases stand in two files, and run from this one so that they share a PostgreSQL server.
import './named-cases.js';
import './random-cases.js';
