import {checkLineCount} from '../../puzzle/limits.js';
import {type Lines, linesOf, withoutCommentLines} from './lines.js';
import {hasOnlyNumbers} from './list.js';
import {type Contest, contestOf, type ReadOptions} from './reading.js';
import {delimiterOf} from './table/detect.js';
import {A_DATE} from './vocabulary.js';

// Looks at a text and names its format. This is the only place where that is decided.

/** A format, with what its reader needs that was found on the way. */
export type Layout =
	| {format: 'json' | 'yaml'}
	| {format: 'contest'; contest: Contest}
	| {format: 'list'; numbers: string; lines?: Lines}
	| {format: 'table'; lines: Lines; delimiter: string}
	| {format: 'prose'; lines: Lines};

/** JSON starts with a bracket, a brace or a comment. But "[1 2 5]" and "{1, 2, 5}" are lists of times. */
const JSON_START = /^(?:\[(?![\d.]+ [\d. ]+\])|\{(?![\d\s,.;]+\})|\/\*)/;
/** Words that go on after the first bracket has closed, as in "[10:42] Priya: hello". */
const BRACKET_THEN_WORDS = /^\[[^[\]{}"'\n]*\][^\p{L}/#[\]]*\p{L}/u;

/**
 * Syntax that only YAML has: an object as a list item, braces after a key, an anchor (&name) or a tag
 * (!!int).
 */
const YAML_SYNTAX =
	/^ *- +(?:\{|\w+:.*\n +\w+:)|: +(?:\{|\[ *\{)|(?:: +|^ *- +|[[,] *)(?:&\w+\s|!!\w)|: +&\w/m;
/** Layout that a typed list may share with YAML: an opening "---", lines nested under a key, "- 5" or "key: [1, 2]". */
const YAML_LAYOUT = [
	/^--- *\n/,
	/: *\n[ \t]*(?: [^\s:][^:\n]{0,200}:|- )/,
	/^ *- +[\d.]+ *$/m,
	/^\w[\w ]*: +\[(?![^\]]{0,999}(?:\d {1,9}\d|;))/m,
];
/** Lines that a person would type, but that have no place in YAML. */
const NOT_YAML = [
	// A line at the left margin that is neither a key nor a list item.
	/^(?![\s\]}%]|- |-$|---|\.\.\.|.*:(?: |$))./,
	// A whole sentence where a key would be.
	/^(?:[^\s:"']+ ){4}[^:]*:/,
	// Markdown's bold text and bullets, or a tab for indentation.
	/^ *(?:- +)?(?:\*[* ]|\t)/,
	// A second colon outside quotes and brackets.
	/^[^"'[{:]*: [^"'[{:]*:(?: |$)/,
	// A number with no colon, as in "- Ann 1", or with words after it, as in "- Ann: 2 minutes to cross".
	/^(?! *- +[\d."'[{])(?![ \d.,[\]]*$)[^:\d]*\d[^:]*$|^[- ][^:]*: +\d\S* \S+ \S/,
	// No space after the colon, as in "Ann:2", or a sentence after it.
	/^[^:,"'[{]*:(?:\d| [Tt]akes \d)/,
];
/** Nothing can be nested under a key that already has a value. */
const NESTED_UNDER_VALUE = /^\w[\w ]*: +(?:\d.*\n |\w.*\n- )/m;

function isYaml(code: string, isNamedSo = false): boolean {
	if (YAML_SYNTAX.test(code)) return true;
	if (!/[-:]/.test(code)) return false;
	checkLineCount(code);
	const lines = code.split('\n').filter((line) => line.trim());
	const packed = `${lines.join('\n')}\n`;
	if (!YAML_LAYOUT.some((sign) => sign.test(packed))) return false;
	if (isNamedSo || NESTED_UNDER_VALUE.test(packed)) return isNamedSo;
	return !lines.some((line) => NOT_YAML.some((sign) => sign.test(line.split(' #', 1)[0])));
}

export function layoutOf(
	text: string,
	hints: Pick<ReadOptions, 'format' | 'decimal' | 'timeColumn' | 'isYaml'>,
): Layout {
	const {format} = hints;
	const contest = contestOf(format);
	if (contest) return {format: 'contest', contest};
	if (format === 'json' || format === 'yaml') return {format};
	if (/^[\d\s.]*$/.test(text) && !hints.timeColumn) return {format: 'list', numbers: text};
	if (!format) {
		const code = withoutCommentLines(text);
		const start = code.trimStart();
		if (JSON_START.test(start) && !BRACKET_THEN_WORDS.test(start)) return {format: 'json'};
		if (isYaml(code, hints.isYaml)) return {format: 'yaml'};
	}

	const lines = linesOf(text);
	const delimiter = delimiterOf(lines.content, hints);
	if (delimiter) return {format: 'table', lines, delimiter};
	const isList = lines.content.every((line) => hasOnlyNumbers(line) && !A_DATE.test(line));
	return isList ? {format: 'list', numbers: lines.content.join('\n'), lines} : {format: 'prose', lines};
}
