// A pack is built already, but npm warns whoever installs one that has a "prepare" script, which
// only a git URL needs. So the script goes by another name from "before" until "after" packing.
import {readFileSync, renameSync, statSync, utimesSync, writeFileSync} from 'node:fs';

const manifest = new URL('../package.json', import.meta.url);
const staged = new URL(`../package.json.${process.pid}`, import.meta.url);
const name = process.argv[2] === 'before' ? 'prepare-clone' : 'prepare';

const {atime, mtime} = statSync(manifest);
writeFileSync(staged, readFileSync(manifest, 'utf8').replace(/"prepare(-clone)?":/, `"${name}":`));
// Nothing has changed that calls for a new build.
utimesSync(staged, atime, mtime);
renameSync(staged, manifest);
