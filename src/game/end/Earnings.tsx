import type { JSX } from 'preact';
import { earnings, HOUSE_ID, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { iconOfLink } from '../art.js';
import { Meter } from '../frame/Meter.js';
import { count } from '../words.js';

export function Earnings({ run }: { run: Run }): JSX.Element {
  const rows = earnings(run);
  const house = (run.house && run.earned.find(({ id }) => id === HOUSE_ID)?.xp) ?? 0;
  const paid = run.earned.reduce((sum, { xp }) => sum + xp, -house);
  const byOthers = paid - rows.reduce((sum, { xp }) => sum + xp, 0);
  const most = Math.max(1, ...rows.map(({ xp }) => xp));
  return (
    <>
      <h3>
        The chain paid <span class="total-xp">{paid} XP</span>
      </h3>
      <ul class="earnings">
        {rows.map(({ link, label, xp, times }) => (
          <li>
            <Icon name={iconOfLink(run, link)} />
            <span>
              <b>{label}</b>{' '}
              <small>
                {times ? `paid ${count(times, 'time')}` : xp < 0 ? 'only took' : 'never paid'}
              </small>
            </span>{' '}
            <span class="display">{`${xp}`.replace('-', '−')} XP</span>
            <Meter share={xp / most} />
          </li>
        ))}
      </ul>
      {byOthers !== 0 && (
        <p class="muted">
          Links that you gave up {byOthers < 0 ? 'took' : 'paid'} {Math.abs(byOthers)} XP.
        </p>
      )}
      {house !== 0 && (
        <p class="muted">
          House rules {house < 0 ? 'took' : 'paid'} {Math.abs(house)} XP.
        </p>
      )}
    </>
  );
}
