import {cpus} from 'node:os';

const PARTS = ['game', 'solve', 'twists', 'coach', 'clues', 'workshop', 'progress'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of chosen) {
	console.log(`\n${part}`);
	await (await import(`./${part}.js`)).default();
}
