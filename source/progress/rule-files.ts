import {rmSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {decode} from '../input/files/decode.js';
import {messageOf} from '../puzzle/errors.js';
import {isSameOnDisk, objectionToName} from '../workshop/names.js';
import {parseRule} from '../workshop/parse.js';
import {MOST_RULE_BYTES, type Rule} from '../workshop/rule.js';
import {writeRule} from '../workshop/write.js';
import {filesIn, type Guard, readIfPresent, replaceFile} from './files.js';

const EXTENSION = '.rule';

/** A rule file that opens, or the reason that it does not. */
export type RuleFile = {rule: Rule} | {fault: string};

const nameOf = (file: string): string => file.slice(0, -EXTENSION.length);

/** The workshop's saved rules. */
export class RuleFiles {
	constructor(
		private readonly folder: string,
		private readonly guard: Guard,
	) {}

	names(): string[] {
		return this.listed().map(nameOf).sort();
	}

	pathOf(name: string): string {
		return join(this.folder, this.listed().findLast((file) => nameOf(file) === name) ?? name + EXTENSION);
	}

	/** Nothing, if there is no such file. */
	open(name: string): RuleFile | undefined {
		if (!this.names().includes(name)) return undefined;
		const path = this.pathOf(name);
		try {
			if (statSync(path).size > MOST_RULE_BYTES) return {fault: 'It is larger than the limit of 64 KB.'};
			return {rule: parseRule(decode(readIfPresent(path), {notice() {}}))};
		} catch (error) {
			return {fault: messageOf(error)};
		}
	}

	freeName(): string {
		const taken = this.names();
		let number = 1;
		while (objectionToName(`rule-${number}`, taken)) number++;
		return `rule-${number}`;
	}

	/**
	 * Gives the name that the rule was saved under, or nothing if it could not be. `last` is what the file should still
	 * hold. Any other file in its place, or one like it in name, is left alone, and the rule takes a new name.
	 */
	save(name: string, rule: Rule, last?: Rule): string | undefined {
		return this.guard('save', () => {
			const isFree = !filesIn(this.folder).some((file) => isSameOnDisk(file, name + EXTENSION));
			const target = isFree || (last && this.holds(name, last)) ? name : this.freeName();
			replaceFile(this.pathOf(target), writeRule(rule));
			return target;
		});
	}

	/** The old file goes only once the new one is written, and only if it holds nothing else. */
	rename(old: string, name: string, rule: Rule): string | undefined {
		const saved = this.save(name, rule);
		if (saved && saved !== old && this.holds(old, rule)) this.guard('save', () => rmSync(this.pathOf(old)));
		return saved;
	}

	private holds(name: string, rule: Rule): boolean {
		const found = this.open(name);
		return found !== undefined && 'rule' in found && writeRule(found.rule) === writeRule(rule);
	}

	private listed(): string[] {
		const files = this.guard('read', () => filesIn(this.folder)) ?? [];
		return files.filter((file) => file.toLowerCase().endsWith(EXTENSION));
	}
}
