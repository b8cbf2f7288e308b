/**
 * `value` is the placeholder that help shows, as in `--capacity N`. A flag that `repeats` may be given more
 * than once. One that `listsPeople` takes a list such as A+B.
 */
type FlagSpec = {help: string; value?: string; short?: string; repeats?: true; listsPeople?: true};

/** Every flag of every command. One with a `value` takes text; the others are switches. */
export const FLAGS = {
	capacity: {short: 'c', value: 'N', help: 'How many people the bridge holds (default 2)'},
	file: {short: 'f', value: 'FILE', help: 'Read the puzzle from a file, or standard input (-)'},
	format: {value: 'FORMAT', help: 'list, lines, csv, json, yaml; contests: icpc, uva, poj'},
	encoding: {value: 'NAME', help: "The file's encoding, such as windows-1250"},
	decimal: {value: 'MARK', help: "The file's decimal mark: point or comma"},
	'first-number': {value: 'KIND', help: 'Whether a list starts with a head count: count or time'},
	settings: {value: 'yes|no', help: 'Read "Lamp 30" as a setting (yes) or a person (no)'},
	'time-column': {value: 'COLUMN', help: 'The column or key of the times, by name or number'},
	'name-column': {value: 'COLUMN', help: 'The column of names, by name or number'},
	puzzle: {value: 'N', help: 'Which of several puzzles in the file, by number or name'},
	weights: {value: '60+90', help: "Each person's weight, in the order of their times"},
	'max-weight': {value: 'W', help: 'The most that a group may weigh'},
	apart: {
		value: 'A+B',
		repeats: true,
		listsPeople: true,
		help: 'Rivals who never cross together; may be repeated',
	},
	children: {
		value: 'A+B',
		repeats: true,
		listsPeople: true,
		help: 'People who cannot cross without an adult',
	},
	twisted: {help: 'Add extra rules on who may cross together'},
	north: {value: 'A+B', listsPeople: true, help: 'Start with these people on the north bank'},
	torch: {value: 'BANK', help: 'Start with the torch south (default) or north'},
	by: {value: 'KIND', help: 'How you refer to people: id, name, time or position'},
	method: {value: 'METHOD', help: 'Which solver to use: auto (default), dp or dijkstra'},
	plan: {value: 'PLAN', help: 'Each move in order: "A+B A A+C" (A is the 1st person)'},
	'plan-file': {value: 'FILE', help: 'Read the plan from a text file, or from solve --json'},
	clue: {help: 'Give the score and one clue, and spoil nothing else'},
	all: {help: 'Show every position, even those in no best plan'},
	heuristic: {
		value: 'NAME|FILE',
		repeats: true,
		help: 'A built-in heuristic, or your .rule or .mjs file',
	},
	trials: {value: 'N', help: 'How many random puzzles (default 1000)'},
	people: {value: 'N', help: 'How many people in each (default 8)'},
	seed: {value: 'S', help: 'The same seed gives the same puzzles (default 1)'},
	date: {value: 'YYYY-MM-DD', help: "Play another day's puzzle"},
	json: {help: 'Print JSON'},
	limit: {value: 'T', help: 'How many minutes the torch burns'},
	ascii: {help: 'Draw with ASCII characters only'},
	'no-animation': {help: 'Show each crossing at once'},
	'no-color': {help: 'Use no colour (or set NO_COLOR=1)'},
	'screen-reader': {help: 'Describe each screen in words, with no drawings'},
	help: {short: 'h', help: 'Show this help'},
	version: {short: 'v', help: 'Show the version'},
} as const satisfies Record<string, FlagSpec>;

export type FlagName = keyof typeof FLAGS;

export const FILE_FLAGS: readonly FlagName[] = [
	'file',
	'format',
	'encoding',
	'decimal',
	'first-number',
	'settings',
	'time-column',
	'name-column',
	'puzzle',
];

/** The flags that add twists, which are extra rules on who may cross together. */
export const TWIST_FLAGS: readonly FlagName[] = ['weights', 'max-weight', 'apart', 'children'];

/** The flags that add twists or set the starting position, and --by, which says how they refer to people. */
export const SETUP_FLAGS: readonly FlagName[] = [...TWIST_FLAGS, 'north', 'torch', 'by'];

/** The flags that describe the random puzzles ("trials") of the compare command. */
export const TRIAL_FLAGS: readonly FlagName[] = ['trials', 'people', 'seed', 'twisted'];

type ValueOf<Spec> = Spec extends {repeats: true} ? string[] : Spec extends {value: string} ? string : true;
export type Flags = {[Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]>};

/** What a command is given: the words that are not flags, and the flags. */
export type Invocation = {words: string[]; flags: Flags};

export function specOf(name: FlagName): FlagSpec {
	return FLAGS[name];
}
