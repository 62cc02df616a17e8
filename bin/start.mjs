// What "npm start" runs.
await import('./ready.mjs');
// npm moves to the package's folder, but file names are meant from where the person stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('./scrpaint.js');
