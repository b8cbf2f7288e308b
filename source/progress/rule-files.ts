import {statSync} from 'node:fs';
import {join} from 'node:path';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {decode} from '../input/files/decode.js';
import {messageOf} from '../puzzle/errors.js';
import {printable} from '../puzzle/text.js';
import {ruleHeuristic} from '../workshop/follow.js';
import {isSameOnDisk, objectionToName} from '../workshop/names.js';
import {parseRule} from '../workshop/parse.js';
import {MOST_RULE_BYTES, type Rule} from '../workshop/rule.js';
import {writeRule} from '../workshop/write.js';
import {type Disk, filesIn, readIfPresent, removeFile, replaceFile} from './files.js';

const EXTENSION = '.rule';

/** The rule in a file, or the reason that the file cannot be read. */
export type RuleFile = {rule: Rule} | {fault: string};

/** A rule that is waiting to be written. */
type UnsavedRule = {
	rule: Rule;
	/** What its file held when the player last saw it. If the file now differs, it is not overwritten. */
	last?: Rule;
	/** If the rule was renamed: its old name, and the rule that the old file should still hold. */
	renamedFrom?: {name: string; rule: Rule};
	/** The name that it was written under, once it has been. */
	savedAs?: string;
};

const nameOf = (file: string): string => file.slice(0, -EXTENSION.length);

/**
 * The rules (heuristics) that the player has written in the workshop, one to a file. A rule that could not be
 * written to disk yet is listed and opened like the rest.
 */
export class RuleFiles {
	private readonly unsaved = new Map<string, UnsavedRule>();

	constructor(
		private readonly folder: string,
		private readonly disk: Disk,
	) {}

	names(): string[] {
		return [...new Set([...this.listed().map(nameOf), ...this.unsaved.keys()])].sort();
	}

	pathOf(name: string): string {
		return join(this.folder, this.listed().findLast((file) => nameOf(file) === name) ?? name + EXTENSION);
	}

	/** Returns undefined if there is no rule of that name. */
	open(name: string): RuleFile | undefined {
		const unsaved = this.unsaved.get(name);
		return unsaved ? {rule: unsaved.rule} : this.readFile(name);
	}

	/** The saved rules, ready to play, and the names of those that cannot be read. */
	asHeuristics(): {saved: NamedHeuristic[]; damaged: string[]} {
		const files = this.names().map((name) => ({name: printable(name), file: this.open(name)}));
		return {
			saved: files.flatMap(({name, file}) => (file && 'rule' in file ? ruleHeuristic(name, file.rule) : [])),
			damaged: files.filter(({file}) => file && 'fault' in file).map(({name}) => name),
		};
	}

	isSaved(name: string): boolean {
		return !this.unsaved.has(name);
	}

	/** The first of "rule-1", "rule-2" and so on that is not in use. */
	freeName(): string {
		const taken = this.names();
		let number = 1;
		while (objectionToName(`rule-${number}`, taken)) number++;
		return `rule-${number}`;
	}

	/**
	 * Saves a rule. `last` is the rule as it was before this change. Returns the name that it was saved under,
	 * or undefined if the write failed and will be tried again. If another program has changed the file, or an
	 * existing file's name differs only in letter case, that file is left alone and the rule gets a new name.
	 */
	save(name: string, rule: Rule, last?: Rule): string | undefined {
		return this.write(name, {last, ...this.unsaved.get(name), rule});
	}

	/** The old file is deleted only after the new one is written, and only if no other program changed it. */
	rename(old: string, name: string, rule: Rule): string | undefined {
		const unsaved = this.unsaved.get(old);
		this.unsaved.delete(old);
		return this.write(name, {
			rule,
			renamedFrom: unsaved?.renamedFrom ?? {name: old, rule: unsaved?.last ?? rule},
		});
	}

	/** Writes the rules that are waiting, and throws if it cannot. */
	writeUnsaved(): void {
		for (const [name, unsaved] of this.unsaved) {
			const {rule, last, renamedFrom} = unsaved;
			const isFree = !filesIn(this.folder).some((file) => isSameOnDisk(file, name + EXTENSION));
			const mayWriteThere = isFree || (last && this.holds(name, last));
			const target = mayWriteThere ? name : this.freeName();
			replaceFile(this.pathOf(target), writeRule(rule));
			unsaved.savedAs = target;
			this.unsaved.delete(name);
			if (renamedFrom && renamedFrom.name !== target && this.holds(renamedFrom.name, renamedFrom.rule))
				removeFile(this.pathOf(renamedFrom.name));
		}
	}

	private write(name: string, unsaved: UnsavedRule): string | undefined {
		this.unsaved.set(name, unsaved);
		this.disk.flush();
		return unsaved.savedAs;
	}

	private readFile(name: string): RuleFile | undefined {
		if (!this.listed().map(nameOf).includes(name)) return undefined;
		const path = this.pathOf(name);
		try {
			if (statSync(path).size > MOST_RULE_BYTES) return {fault: 'It is larger than the limit of 64 KB.'};
			return {rule: parseRule(decode(readIfPresent(path), {notice() {}}))};
		} catch (error) {
			return {fault: messageOf(error)};
		}
	}

	private holds(name: string, rule: Rule): boolean {
		const found = this.readFile(name);
		return found !== undefined && 'rule' in found && writeRule(found.rule) === writeRule(rule);
	}

	private listed(): string[] {
		const files = this.disk.tryReading(() => filesIn(this.folder)) ?? [];
		return files.filter((file) => file.toLowerCase().endsWith(EXTENSION));
	}
}
