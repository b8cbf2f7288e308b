// Runs the built command as if in a terminal, then saves the bytecode of every function that ran.
const {writeFileSync} = require('node:fs');

require('node:tty').isatty = () => true;
process.stdin.setRawMode = () => {};
// The end of the piped keys must not pass for a closed terminal.
const {on} = process.stdin;
process.stdin.on = (event, listener) =>
	event === 'end' ? process.stdin : on.call(process.stdin, event, listener);
process.stdout.hasColors = () => true;

const {scripts} = require('../../dist/cli.js');
process.on('exit', () => {
	for (const [path, script] of scripts) writeFileSync(path, script.createCachedData());
});
