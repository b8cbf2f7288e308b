import {isAmount, UNIT} from './amounts.js';
import {mayBeRule} from './doubts.js';
import {hasOnlyNumbers} from './list.js';
import {asBareList, TAKES} from './prose.js';
import {splitTyped} from './typed.js';

const BREAK = /((?:[,;.!?] +|[,;](?=[\p{L}"]))(?:and +|& +)?| +(?:and|&) +)(?=\S)/u;
const TIME = `[\\s=:([]\\d[\\d.,]*(?: ?${UNIT})? ?[)\\]]?`;
const PAIR = new RegExp(`(?:"[^"]*"|[^"])+?${TIME}[.,;!?]*(?:\\s+|$)`, 'giy');

/** "Ida 2 Jon 3" and "Ida=2 Jon=3" hold two people, and "Scout 1 needs 2" holds one. */
function pairsIn(clause: string): string[] {
	const cells = splitTyped(clause);
	const isName = (cell: string): boolean =>
		!isAmount(cell) && ` ${cell}`.search(TAKES) !== 0 && !mayBeRule(cell);
	const alternates = cells.every((cell, place) => (place % 2 === 0 ? isName(cell) : isAmount(cell)));
	const pairs = (alternates && clause.match(PAIR)) || [];
	return 2 * pairs.length === cells.length
		? pairs.map((pair) => pair.replace(/^(?:and|&) +|[\s.,;]{1,20}$/g, ''))
		: [clause];
}

/** A line's clauses, each of which could have had a line of its own. A list of times is one clause. */
function clausesOf(line: string): string[] {
	if (hasOnlyNumbers(asBareList(line, true))) return [line];
	const pairs = pairsIn(line);
	// In "Ida takes 2 to cross, Jon takes 3" a pair would start with the end of the last.
	if (pairs.length > 1 && !pairs.some((pair) => /^\p{Ll}\D*(?:[,;.]| and) \D/u.test(pair))) return pairs;
	const parts = ['', ...line.trim().replace(/\s+/g, ' ').replace(/\.$/, '').split(BREAK)];
	const lastNumber = parts.findLastIndex((part) => /\d/.test(part));
	const clauses = [''];
	let [isWhole, quotes] = [false, 0];
	for (let place = 0; place < parts.length; place += 2) {
		const [joint, piece] = [parts[place], parts[place + 1]];
		// Words with no number lead up to one, as in "Ann, who runs, takes 4". Those after the last add nothing.
		const isCut: boolean =
			isWhole && quotes % 2 === 0 && !hasOnlyNumbers(piece) && (mayBeRule(piece) || place < lastNumber);
		if (isCut) clauses.push(piece);
		else clauses[clauses.length - 1] += joint + piece;
		const isRowNumber = place === 0 && /^\d+$/.test(piece);
		isWhole = (isWhole && !isCut) || mayBeRule(piece) || (/\d/.test(piece) && !isRowNumber);
		quotes += piece.split('"').length - 1;
	}
	const isClear = clauses.every((clause) => !/\d/.test(clause) || splitTyped(clause).some(isAmount));
	return isClear && clauses.length > 1 ? clauses.flatMap(pairsIn) : [line];
}

/** A puzzle on one line is cut into its clauses, and so is any line of pairs such as "Ida=2 Jon=3". */
export function cutLines(lines: readonly string[]): string[][] {
	const isAlone = lines.filter((line) => /\d/.test(line)).length === 1;
	const isPairs = (line: string): boolean => line.split(/[=:]/).length > 2 && pairsIn(line).length > 1;
	return lines.map((line) => (/\d/.test(line) && (isAlone || isPairs(line)) ? clausesOf(line) : [line]));
}
