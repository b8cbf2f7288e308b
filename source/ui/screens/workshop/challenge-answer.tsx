import type {ReactElement} from 'react';
import {Notice} from '../../components/notice.js';
import type {ScreenProps} from '../../routes.js';

/** Shows the answer to a workshop challenge: a rule that earns all three stars. */
export function ChallengeAnswerScreen({challenge}: ScreenProps<'challenge-answer'>): ReactElement {
	return <Notice title={`${challenge.title}: an answer`} text={challenge.answer.join('\n')} />;
}
