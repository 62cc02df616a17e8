#!/usr/bin/env node
const program = new URL('../dist/main.js', import.meta.url).href;

try {
  await import(program);
} catch (error) {
  if (error.code !== 'ERR_MODULE_NOT_FOUND' || error.url !== program) throw error;
  console.error('scrpaint: this copy is not built yet. Run "npm start" in its folder.');
  process.exitCode = 2;
}
