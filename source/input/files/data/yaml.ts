import {loadAll, YAMLException} from 'js-yaml';
import {InputError, messageOf} from '../../../puzzle/errors.js';
import {MAX_FILE_BYTES} from '../../../puzzle/limits.js';
import {shorten} from '../../../puzzle/text.js';

const BOUNDS = {maxDepth: 20, maxAliases: 1000};

/** Records and anchors, which nobody types by chance. */
const SURE_SIGNS = [/^ *- +(?:\{|\w+:.*\n +\w+:)/m, /: +(?:\{|\[ *\{|&\w)/];
/** A document's start, nesting under a key, a number as an item, and a list with commas. */
const SIGNS = [
	/^\s*--- *\n/,
	/: *\n\s*(?: [^\s:][^:\n]*:|- )/,
	/^ *- +[\d.]+ *$/m,
	/^\w[\w ]*: +\[(?![^\]]*(?:\d +\d|;))/m,
];
/** A number on a line with no key, other than a list's item. "- Ann 1" is typed text. */
const TYPED_LINE = /^(?! *- +[\d."'[{])(?![ \d.,[\]]*$)[^:\n\d]*\d[^:\n]*$/m;

/** Typed lines can be indented like YAML without being valid, so some files are only likely to be YAML. */
export function yamlOdds(code: string, isNamedSo = false): 'sure' | 'likely' | undefined {
	if (SURE_SIGNS.some((sign) => sign.test(code))) return 'sure';
	if (!SIGNS.some((sign) => sign.test(code))) return undefined;
	return isNamedSo || !TYPED_LINE.test(code.replace(/ #.*/g, '')) ? 'likely' : undefined;
}

/** A few aliases of aliases can stand for billions of values, or for a list that holds itself. */
function checkExpansion(documents: unknown): void {
	let room = MAX_FILE_BYTES;
	const visit = (value: unknown, depth: number): void => {
		room -= typeof value === 'string' ? value.length + 1 : 2;
		if (room < 0 || depth > BOUNDS.maxDepth + 1)
			throw new InputError(
				'The aliases in the YAML stand for more than a file may hold. Write the people out.',
			);
		if (typeof value === 'object' && value !== null)
			for (const inner of Object.values(value)) visit(inner, depth + 1);
	};
	visit(documents, 0);
}

/** The documents of a YAML text. */
export function parseYaml(text: string): unknown[] {
	let documents: unknown[];
	try {
		documents = loadAll(text, BOUNDS);
	} catch (error) {
		const isPlaced = error instanceof YAMLException && error.mark;
		const cause = isPlaced
			? `on line ${(error.mark?.line ?? 0) + 1}: ${error.reason}`
			: `at all: ${messageOf(error)}`;
		throw new InputError(`The YAML cannot be read ${shorten(cause, 120)}.`);
	}
	checkExpansion(documents);
	return documents.filter((document) => document !== null && document !== undefined);
}
