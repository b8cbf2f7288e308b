import type {ReactElement} from 'react';
import {Notice} from '../../components/notice.js';
import type {ScreenProps} from '../../routes.js';

/** A rule that earns all three stars at a challenge. */
export function ChallengeAnswerScreen({challenge}: ScreenProps<'challenge-answer'>): ReactElement {
	return <Notice title={`${challenge.title}: an answer`} text={challenge.answer.join('\n')} />;
}
