// This script renames npm's "prepare" script "before" packing, and restores it "after". Only an
// install from a git URL needs "prepare", and npm warns whoever installs a package that has it.
import {readFileSync, renameSync, statSync, utimesSync, writeFileSync} from 'node:fs';

const manifest = new URL('../package.json', import.meta.url);
const staged = new URL(`../package.json.${process.pid}`, import.meta.url);
const name = process.argv[2] === 'before' ? 'prepare-clone' : 'prepare';

const {atime, mtime} = statSync(manifest);
writeFileSync(staged, readFileSync(manifest, 'utf8').replace(/"prepare(-clone)?":/, `"${name}":`));
// The file keeps its times, so that bin/ready.mjs sees no reason for a new build.
utimesSync(staged, atime, mtime);
renameSync(staged, manifest);
