import {checkLength} from './script.js';

// Cuts a freely written plan into one piece of text for each crossing.

export const ARROW = /[-=]{0,3}>|<[-=]{0,3}|[→⟶⇒➔➡←⟵⇐⬅]\ufe0f?/g;
export const JOINER = / [+&] ?|[+&] |&|,? and /gi;

const NUMBERING =
	/(?<=^|\s)(?:(?:step|move|trip|crossing) ?#?\d+[.):]?|#\d+[.):]?|(?:\d+[.:](?!\d)|(?<![([,] ?)\d+\)(?= ))(?= ?\S))/gim;
const BULLET = /^ ?[-*•] /gm;
const TIME_AFTER = /(?:\(\d[^()]{0,30}\)|(?:[>→←]|<-*) ?[\d.]*\d(?: ?min\w*)?)(?= \p{L}|\.?$)/gu;
const TUPLE = /[([{][^()[\]{}]*[)\]}]/;
/** A person alone in brackets, as in "(2) and (7)". Not the times after names in "A (1) and C (4)". */
const PERSON_IN_BRACKETS = /(?<![\p{L}\d](?<!\band|\bthen) ?)[([{]([^\s,+()[\]{}]{1,40})[)\]}]/giu;
const JOINED_BRACKET = /[)\]}] ?(?:[+&]|and )|(?:[+&]| and) ?[([{]/i;
const IN_QUOTES = '"[^"]*"';

/** The matches of a pattern, except those that are only punctuation. Throws once the plan is too long. */
function collect(text: string, pattern: string): string[] {
	const pieces: string[] = [];
	let crossings = 0;
	for (const [piece] of text.matchAll(new RegExp(pattern, 'g'))) {
		if (!/[^\s,;.|'"]/.test(piece)) continue;
		pieces.push(piece.trim());
		if (!isArrow(piece)) checkLength(++crossings);
	}
	return pieces;
}

const between = (text: string, separators: string): string[] =>
	collect(text, `(?:${IN_QUOTES}|[^${separators}]){1,100000}`);

export function isArrow(piece: string): boolean {
	return piece.length < 8 && /^[\s,;'"]*$/.test(piece.replace(ARROW, ''));
}

/** Turns step numbers ("1.", "Step 2:") into line breaks if they count up. Other numbers may be times. */
function withoutNumbering(text: string): string {
	let last: number | undefined;
	return text.replace(NUMBERING, (mark, place: number) => {
		const number = Number(mark.replace(/\D/g, ''));
		const countsOn = last === undefined ? number <= 1 && place <= 2 : number === last + 1;
		if (countsOn) last = number;
		return countsOn ? '\n' : mark;
	});
}

/** Removes bare step numbers, as in "1 A B" and "2 A", if the lines start with 1, 2, 3… in order. */
function withoutOrdinals(lines: string[]): string[] {
	const isNumbered = lines.every((line, place) => line.startsWith(`${place + 1} `));
	return isNumbered ? lines.map((line) => line.slice(line.indexOf(' ') + 1)) : lines;
}

function splitLine(line: string): string[] {
	if (/[;|]| then /i.test(line)) return between(line.replace(/,? then /gi, ';'), ';|');
	const byArrows = collect(line.replace(ARROW, '\n$&\n'), '.+');
	if (2 * byArrows.filter(isArrow).length === byArrows.length) return byArrows;

	const joined = line.replace(JOINER, '+');
	if (joined.includes(', ')) return between(joined.replaceAll(', ', ';'), ';');
	// A time ends a crossing: A+B (2 min) A (1 min), or A B -> 2 A <- 1.
	const timed = joined.replace(TIME_AFTER, '$&;');
	if (/^\p{L}.*;\.?$/u.test(timed)) return between(timed, ';');
	// With no spaces, commas separate crossings, as in "AB,A,AC". But "A,B" is one group.
	if (!joined.includes(' ') && (joined.includes('+') || /^\p{L}{2}[^,]*,[^,]*,/u.test(joined)))
		return between(joined, ',');
	return between(joined.replace(ARROW, ' $& '), ' ');
}

/** Splits at the first of these that the plan uses: brackets, lines, semicolons, arrows, commas, spaces. */
export function splitCrossings(written: string): string[] {
	const spaced = written.replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ').trim();
	const hasTuples = /[([{][^()[\]{}]{1,80}[,+]/.test(spaced);
	const text = JOINED_BRACKET.test(spaced) && !hasTuples ? spaced.replace(PERSON_IN_BRACKETS, '$1') : spaced;
	if (/^[([{]/.test(text.replace(ARROW, '').trimStart())) {
		const parted = text
			.replace(ARROW, ' $& ')
			.replace(/(?<=[)\]}],?) (?:and|then|and then) (?=[([{])/gi, ' ');
		const tuples = collect(parted, `${TUPLE.source}|${IN_QUOTES}|[^\\s,;()[\\]{}]+`);
		// In a list with no inner brackets, such as [AB, A, AC], each item is a crossing.
		const inner = tuples.length === 1 ? between(tuples[0].slice(1, -1), ',') : [];
		return inner.length > 2 && text.startsWith('[') ? inner : tuples;
	}
	const unnumbered = withoutNumbering(text).replace(BULLET, '');
	const lines = collect(unnumbered, '.+');
	if (lines.length > 1) return withoutOrdinals(lines);
	return unnumbered === text ? splitLine(text) : lines;
}
