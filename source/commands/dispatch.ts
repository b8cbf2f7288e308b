import manifest from '../../package.json' with {type: 'json'};
import {InputError} from '../puzzle/errors.js';
import {listed, quoted} from '../puzzle/text.js';
import {COMMANDS, type Command, DISPLAY, MENU, PLAY} from './catalog.js';
import type {Arguments, FlagName} from './flags.js';
import {print} from './output.js';
import {parseArgv} from './parse-argv.js';

// Works out which command the arguments ask for, checks its flags, and runs it.

function chooseCommand({words, flags}: Arguments): Command {
	const [first] = words;
	const named = COMMANDS.find((command) => command.name === first);
	if (named) return named;
	if (first === undefined) return flags.file === undefined ? MENU : PLAY;
	// The word "play" may be left out before something that looks like a time, such as 5 or Ada=1.
	if (/^[-+.\p{Nd}]|[=＝]/u.test(first)) return PLAY;
	const names = COMMANDS.map((command) => command.name);
	throw new InputError(
		`Unknown command ${quoted(first)}. Use ${listed(names, 'or')}, or give times such as 1 2 5 10.`,
	);
}

/**
 * Throws if a flag does not belong to the command. Display flags such as --ascii are accepted by every
 * command, so that a shell alias can always pass them. Flags in `refuses` pass here too, because the command
 * gives its own error for them.
 */
function checkFlags(command: Command, {flags}: Arguments): void {
	const stray = (Object.keys(flags) as FlagName[]).find(
		(name) => ![command.flags, command.refuses, DISPLAY].flat().includes(name),
	);
	if (!stray) return;
	const owners = COMMANDS.filter((other) => other.flags.includes(stray)).map((other) => other.name);
	throw new InputError(
		`--${stray} does not go with ${command.name || 'the menu'}. It is a flag of ${listed(owners)}.`,
	);
}

export async function dispatch(argv: readonly string[]): Promise<void> {
	const invocation = await parseArgv(argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv);
	if (invocation.flags.version) return print(manifest.version);
	const command = chooseCommand(invocation);
	if (invocation.flags.help) {
		const {helpFor} = await import('./help.js');
		return print(helpFor(command));
	}
	checkFlags(command, invocation);

	const words = invocation.words.slice(invocation.words[0] === command.name ? 1 : 0);
	if (words.length > 0 && !command.usage.includes('PUZZLE')) {
		throw new InputError(`${command.name} takes no ${quoted(words[0])}. See ${command.name} --help.`);
	}
	const {run} = await command.load();
	await run({...invocation, words, command});
}
