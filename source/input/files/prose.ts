import {UNIT} from './amounts.js';
import {hasOnlyNumbers} from './list.js';
import {isNameHeading, isTimeHeading} from './vocabulary.js';

// People as a sentence lists them.

const LABEL = /^\s*(\p{L}[\p{L} _()-]{0,60}?)(?: ?[:=] ?| (?:are|of) )\s*(?=[[({]?\s*[\d.])/u;
const BRACKETED = /^\s*[[({](.*)[\])}][;.]?\s*$/;
const AND = /,? (?:and|&) (?=[\d.])/i;
const SENTENCE = new RegExp(`^\\D*?(\\.?\\d.*\\d)(?: ?(${UNIT})(?!\\p{L}))?\\D*$`, 'iu');
/** The verb of a sentence such as "Ann takes 1 minute". */
export const TAKES = / (?:takes?|needs?|requires?|crosses|walks|(?:can|will) (?:cross|walk|take|get))\b/;
const LONGEST_SENTENCE = 2000;

/** The numbers of "They take 1, 3 and 4 minutes to cross". The unit at the end speaks for all that have none. */
function listInSentence(line: string): string {
	const [, numbers = line, unit = ''] = SENTENCE.exec(line) ?? [];
	const items = numbers.split(AND).flatMap((part) => part.split(/\d,\d+,\d/.test(part) ? /, ?/ : /[,;] /));
	return items.map((item) => (/\d$/.test(item) ? item + unit : item)).join(' ');
}

/** A list of times without its label, its brackets and its "and". Any other line stays as it is. */
export function asBareList(line: string, isAlone: boolean): string {
	const [label = '', words = ''] = LABEL.exec(line) ?? [];
	const rest = line.slice(label.length);
	const isLabelled =
		/^times?$/i.test(words) ||
		((isTimeHeading(words) || isNameHeading(words)) && /\d[,;]? \d|,\d+,/.test(rest));
	const isSentence =
		line.length < LONGEST_SENTENCE && AND.test(line) && (isAlone || isLabelled || /^\s*\d/.test(line));
	const list = isSentence ? listInSentence(line) : (isLabelled ? rest : line).replace(BRACKETED, '$1');
	return list !== line && hasOnlyNumbers(list) ? list : line;
}
