type FlagSpec = {help: string; value?: string; short?: string; repeats?: true};

/** Every flag of every command. One with a `value` takes text; the others are switches. */
export const FLAGS = {
	capacity: {short: 'c', value: 'N', help: "How many the bridge holds (default: the file's, else 2)"},
	limit: {value: 'T', help: 'How many minutes the torch burns'},
	ascii: {help: 'Draw with ASCII characters only'},
	'no-animation': {help: 'Show each crossing at once'},
	'no-color': {help: 'Use no colour (as does NO_COLOR=1)'},
	'screen-reader': {help: 'Plain sentences (as does INK_SCREEN_READER=true)'},
	help: {short: 'h', help: 'Show this help'},
	version: {short: 'v', help: 'Show the version'},
} as const satisfies Record<string, FlagSpec>;

export type FlagName = keyof typeof FLAGS;

type ValueOf<Spec> = Spec extends {repeats: true} ? string[] : Spec extends {value: string} ? string : true;
export type Flags = {[Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]>};

/** What a command is given: the words that are not flags, and the flags. */
export type Invocation = {words: string[]; flags: Flags};

export function specOf(name: FlagName): FlagSpec {
	return FLAGS[name];
}
