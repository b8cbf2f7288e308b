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
