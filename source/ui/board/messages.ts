import {paint} from '../paint.js';

export function refused(reason: string): string {
	return paint.bad(`✗ ${reason}`);
}

export function approved(praise: string): string {
	return paint.good(`✓ ${praise}`);
}

export function lines(...parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join('\n');
}
