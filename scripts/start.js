// `npm start`: installs and builds if needed, then runs the game in the folder where the user typed the
// command.
import './check-node.js';

async function start() {
	const folder = process.env.INIT_CWD || process.cwd();
	await import('./ready.js');
	const {takenFlag} = await import('./npm-flags.js');
	const {FLAGS, FORMATS} = await import('../dist/flags.js');
	const flag = takenFlag(FLAGS, FORMATS, process.argv.slice(2));
	if (flag) {
		console.error(
			`npm kept ${flag} for itself. Put -- before the game's words, as in: npm start -- solve 1 2 5 10 -c 3`,
		);
		console.error(
			'If you did, and this is PowerShell, it has dropped the --. Write npm.cmd in place of npm.',
		);
		process.exit(2);
	}
	process.chdir(folder);
	await import('../dist/cli.js');
}

start();
