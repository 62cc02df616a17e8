// "npm start" runs this script, which builds the command if need be and then starts it.
await import('./ready.mjs');
// npm moves to the package's folder, but file names are relative to the folder it was run in.
process.chdir(process.env.INIT_CWD ?? '.');
await import('./scrpaint.js');
