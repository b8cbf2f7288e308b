import {BUILT_IN} from '../heuristics/catalog.js';
import {wrapWords} from '../output/tables.js';
import {COMMANDS, type Command, MENU} from './catalog.js';
import {type FlagName, specOf} from './flags.js';

const LINE_WIDTH = 80;
const PROGRAM = 'bridge-and-torch';
const ABOUT = 'Get everyone over the bridge with one torch, in as little time as you can.';
const PUZZLE = 'PUZZLE is times (1 2 5 10), named times (Ada=1 Ben=2), or --file FILE.';

function twoColumns(rows: readonly (readonly [string, string])[]): string {
	const width = Math.max(...rows.map(([left]) => left.length));
	const indent = ' '.repeat(width + 4);
	const wrap = (text: string): string => wrapWords(text, LINE_WIDTH - indent.length).join(`\n${indent}`);
	return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${wrap(right)}`).join('\n');
}

function flagRow(name: FlagName): [string, string] {
	const {short, value, help} = specOf(name);
	return [`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`, help];
}

export function helpFor(command: Command): string {
	const isOverview = command === MENU;
	const usage = isOverview ? '[COMMAND]' : `${command.name} ${command.usage}`.trim();
	const commandRows = [MENU, ...COMMANDS].map(
		({name, usage, summary}) => [`${name || '(none)'} ${usage.split(' --')[0]}`, summary] as const,
	);
	const heuristicRows = BUILT_IN.map(({name, description}) => [name, description] as const);
	const sections = [
		isOverview ? ABOUT : `${command.summary}.`,
		`Usage\n  ${PROGRAM} ${usage} [FLAGS]`,
		isOverview && `Commands\n${twoColumns(commandRows)}`,
		(isOverview || usage.includes('PUZZLE')) && PUZZLE,
		`Flags\n${twoColumns([...command.flags, 'help' as const, 'version' as const].map(flagRow))}`,
		command.name === 'compare' && `Built-in heuristics\n${twoColumns(heuristicRows)}`,
		`Examples\n${command.examples.map((example) => `  ${PROGRAM} ${example}`.trimEnd()).join('\n')}`,
		isOverview && `Each command has its own help: ${PROGRAM} COMMAND --help`,
	];
	return sections.filter(Boolean).join('\n\n');
}
