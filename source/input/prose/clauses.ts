import {checkClauseCount} from '../../puzzle/limits.js';
import {hasOnlyNumbers} from '../files/list.js';
import {LONGEST_CLAUSE, recognise} from './forms.js';
import {AND, anyOf, ENDING, LETTER, LINK, part, pattern, TIME, UNIT_AFTER} from './grammar.js';

// Cuts a line of prose into clauses, each of which says one thing: "Ida 2, Jon 3" has two.

const SPACE_AFTER_TIME = part` (?<=${TIME}[)\]]? )`;
const ABBREVIATION = anyOf(part`mr mrs ms dr prof st jr sr mme approx (?<!\d\W{0,2})[a-z]`);
/** What follows the full stop in "5 min. and 10", "5 min. to cross" and "5 min. for Ann". */
const AFTER_SHORT_UNIT = part`(?:&|and) \d|to cross(?:$|[,;.]| and | & )|(?<=^[\d.]{1,9} ?\w{1,4}\. )for \D+$`;
const SENTENCE_END = part`(?<=[?!]) |\. (?=\d)(?<=\d[^,;.]{0,60}\. )|\.(?<!${ABBREVIATION}\.|\.\.) (?!${AFTER_SHORT_UNIT})`;
const COMMA = part`(?:;|,(?!\d))[ ,;]*`;
/** The end of "Four people:" or "The times are", before "Ann 1". */
const INTRODUCTION_END = part`(?<=\D:) (?=(?:"|${LETTER})[^,;]{0,60}\d)|(?<= are) (?=${LETTER}+ ?[=:])`;
/** The Spanish "y" and the Italian "e" could be names themselves, so another name must follow them. */
const CONJUNCTION = part` ${AND} (?<=\d(?: min\.)?[^,;.!?]{0,80}\.? \S+ )|${SPACE_AFTER_TIME}(?:[/|]|[ye](?= ${LETTER})(?! ${LINK})) `;
/** The bracket of "Lea 10 (capacity 3)", but not of "Person 1 (5 min)" or "Person 1 (Ann): 5". */
const BRACKET = part`${SPACE_AFTER_TIME}\((?=${LETTER}|\d+ (?!${UNIT_AFTER}))(?![^)]{0,60}\) ?[-–:=])`;
const BREAK = pattern`(${SENTENCE_END}|${COMMA}|${INTRODUCTION_END}|${CONJUNCTION}|${BRACKET})`;
const BETWEEN_PAIRS = pattern`${SPACE_AFTER_TIME}(?="|${LETTER})(?!${UNIT_AFTER})`;

const JOINING_WORD = anyOf('and & und et but while whereas then finally lastly it_takes the_crossing_takes');
const OPENING = pattern`^(?:[-*•–>|](?!\d) ?|(?:[a-z]|[ivx]+)\) |\[[ x]\] |[([{]|${JOINING_WORD}(?: |$)){1,5}`;
const ENDS_IN_TIME = pattern`\d ?(?:${UNIT_AFTER})?$`;
const TIME_AND_GAP = new RegExp(part`${TIME}(?: |(?=[)\]}?]?$))`, 'giy');
const AFTER_TIMES = pattern`^(?:each ?)?(?:${ENDING})?[)\]}?]?$`;
const LACKS_NAME = new RegExp(part`^(?:(?:Takes|Needs|TAKES|NEEDS|${LINK}) )*\.?\d`);
const SURNAME_FIRST = /^\p{Lu}[\p{L}'-]+, \p{Lu}[^,;\d]*\d[^,;]*$/u;

const isPersonOrSetting = (clause: string): boolean => ['person', 'setting'].includes(recognise(clause).kind);

function hasOnlyTimes(piece: string): boolean {
	const rest = piece.replace(TIME_AND_GAP, '');
	return rest !== piece && rest.length <= LONGEST_CLAUSE && AFTER_TIMES.test(rest);
}

/** Splits "Ida 2 Jon 3" into two clauses, but only if every part is a name or a setting with a number. */
function splitPairs(clause: string): string[] {
	const parts = /\d\D+\d/.test(clause) ? clause.split(BETWEEN_PAIRS) : [clause];
	checkClauseCount(parts.length);
	return parts.length > 1 &&
		parts.every((one) => isPersonOrSetting(one) && !LACKS_NAME.test(one) && !one.startsWith('or '))
		? parts
		: [clause];
}

export function cutLine(line: string): string[] {
	if (hasOnlyNumbers(line)) return [line];
	const text = line
		.replaceAll('**', '')
		.trim()
		.replace(/\s{2,}|[^\S ]/g, ' ');
	// Separators and pieces of text alternate here, starting with a made-up separator for the first piece.
	const parts = ['. ', ...(SURNAME_FIRST.test(text) ? [text] : text.split(BREAK))];
	checkClauseCount(parts.length / 2);
	const clauses: string[] = [];
	let [last, isInQuotes] = ['', false];
	for (let place = 0; place < parts.length; place += 2) {
		const [joint, written] = [parts[place], parts[place + 1].replace(/[.!, ]{1,3}$/, '')];
		const piece = written.replace(OPENING, '');
		const isSameSentence = /[,;&\p{L}]/u.test(joint) || last.endsWith(':');
		const extendsList =
			!(joint.includes(';') && clauses.at(-1)?.includes(', ')) &&
			ENDS_IN_TIME.test(last) &&
			hasOnlyTimes(piece) &&
			recognise(last).kind !== 'setting';
		// In "Dave, the slowest, 10 minutes", the name is in one of the two pieces before the time.
		const hasNameBefore =
			last !== '' && !/\b\d|^[^(]*\)/.test(last) && LACKS_NAME.test(piece) && isPersonOrSetting(`X ${piece}`);
		if (isInQuotes || (isSameSentence && extendsList)) clauses.push(clauses.pop() + joint + written);
		else if (isSameSentence && hasNameBefore) {
			const isNameInOnePiece = /\d|:$/.test(`${clauses.at(-2)}${last}`);
			const namePieces = clauses.splice(isNameInOnePiece ? -1 : -2);
			clauses.push([...namePieces, piece].join(', '));
		} else if (piece) clauses.push(piece);
		const hasUnpairedQuote = piece.split('"').length % 2 === 0;
		if (hasUnpairedQuote) isInQuotes = !isInQuotes;
		last = piece;
	}
	return clauses.flatMap(splitPairs);
}
