import type {Cause} from './claims.js';

// Sorts the coach's many reasons for a mistake (the causes in claims.ts) into a few broad kinds, which the
// player's statistics count.

export const MISTAKE_KINDS = {
	'slow-return': 'A slower person carried the torch back',
	'group-return': 'A group walked back',
	'free-place': 'A place was left free on the bridge',
	'slow-apart': 'Slow people crossed apart',
	'no-returner': 'No fast person was there to return',
	'costly-guide': 'A guide cost more than they saved',
	'no-partner': 'Someone was left without a partner',
	'wrong-returner': 'Someone else was needed back',
	other: 'Another group was better',
} as const;

export type MistakeKind = keyof typeof MISTAKE_KINDS;

export const KIND_OF: Record<Cause['claim'], MistakeKind> = {
	'group-return': 'group-return',
	'slow-return': 'slow-return',
	'needed-back': 'wrong-returner',
	'cannot-fetch': 'wrong-returner',
	'free-place': 'free-place',
	'costly-guide': 'costly-guide',
	'costly-ferry': 'costly-guide',
	'now-walks-back': 'costly-guide',
	'slow-apart': 'slow-apart',
	'now-sets-pace': 'slow-apart',
	'no-returner': 'no-returner',
	'partner-gone': 'no-partner',
	'must-fetch': 'no-partner',
	'left-alone': 'no-partner',
	'idle-guide': 'no-partner',
	'straight-back': 'no-returner',
	'guide-barred': 'no-returner',
	'slow-guide': 'no-returner',
};
