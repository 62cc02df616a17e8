// bin/rehearse.mjs loads this script ahead of bin/scrpaint.js. As the command ends, it saves V8's
// compiled code beside each of the bundle's scripts, where the next start looks for it.
const {writeFileSync} = require('node:fs');
const vm = require('node:vm');

const use = process.argv[2] === 'generate' ? 'generate' : 'paint';
const scripts = new Map();

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    scripts.set(`${options.filename}.${use}.cache`, this);
  }
};

process.on('exit', () => {
  for (const [path, script] of scripts) writeFileSync(path, script.createCachedData());
});
