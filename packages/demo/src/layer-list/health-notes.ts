import type { FeedStatus } from 'liveglobe/feeds';
import { commandBox } from '../dom/command-box.js';
import { element, setOptionalText } from '../dom/element.js';
import { formatCount } from '../format/quantities.js';

/** The library ends an error with the command that gets round it. */
const RELAY_COMMAND = /npx liveglobe .+$/;

export interface HealthNotes {
  readonly elements: readonly HTMLElement[];
  show(status: FeedStatus): void;
}

/** What a feed has left out, and what is wrong with it. Each line shows only while it has something to say. */
export function healthNotes(): HealthNotes {
  const passedOver = element('p', { class: 'note' });
  const rejection = element('p', { class: 'warning' });
  const failure = element('p', { class: 'failure', role: 'alert' });
  const command = commandBox();
  let revealed = false;

  function show({ rejected, skipped, dropped, lastRejection, error }: FeedStatus): void {
    const counts = [
      skipped > 0 && `${formatCount(skipped, 'record')} of other kinds skipped`,
      dropped > 0 && `${formatCount(dropped, 'message')} dropped unread to keep up`,
    ];
    setOptionalText(passedOver, counts.filter(Boolean).join(' · '));
    // A message that is unusable as a whole is both the last rejection and the error.
    const reason = lastRejection && !error?.message.includes(lastRejection) ? ` Last: ${lastRejection}` : '';
    setOptionalText(rejection, rejected > 0 ? `${formatCount(rejected, 'record')} rejected.${reason}` : '');
    setOptionalText(failure, error?.message.replace(RELAY_COMMAND, ''));
    command.show(error && RELAY_COMMAND.exec(error.message)?.[0]);
    // Only the first time, or a feed that keeps failing would keep the user from scrolling.
    if (!error || revealed) return;
    revealed = true;
    (command.element.hidden ? failure : command.element).scrollIntoView({ block: 'nearest' });
  }
  return { elements: [passedOver, rejection, failure, command.element], show };
}
