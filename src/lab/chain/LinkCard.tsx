import type { Finding } from '../../rules/index.js';
import './finding.css';
import type { ComponentChildren, JSX } from 'preact';
import type { FullLink } from '../../rules/internal.js';
import { Icon } from '../../ui/icons.js';
import type { SortControls } from '../../ui/SortableList.js';
import type { Problems } from '../draft/problems.js';
import { Button } from '../parts/Button.js';
import { Kept } from '../parts/Kept.js';
import { dealsInTotals, keyOf } from '../links.js';
import { Warning } from '../parts/Warning.js';
import type { ChainView } from './chain-view.js';
import { iconOf } from './icon-of.js';
import { LinkForm } from './LinkForm.js';
import { LinkOdds } from './LinkOdds.js';
import { LinkResult } from './LinkResult.js';
import { ruleWords } from './rule-words.js';
import './card.css';

const TITLES = { unreachable: 'Unreachable', 'idle-stop': 'Idle stop' };

function FindingNote({ finding: { kind, message } }: { finding: Finding }): JSX.Element {
  return (
    <p class={`finding ${kind} fades`}>
      <b>{TITLES[kind]}</b> {message}
    </p>
  );
}

/** A longer rule gets the card's whole width. */
const SHORT_RULE = 60;

interface Props {
  link: FullLink;
  parent: readonly string[];
  view: ChainView;
  controls: SortControls;
  onRemove: () => void;
  /** Hears the link's id after each edit in its form. */
  onId: (id: string) => void;
  /** A group's members. */
  children: ComponentChildren;
}

export function LinkCard(props: Props): JSX.Element {
  const { link, parent, view, controls, onRemove, onId, children } = props;
  const key = keyOf([...parent, link.id]);
  const { label = link.id, rule: sentence = '' } = view.wording.get(key) ?? {};
  const rule = (dealsInTotals(view.rulebook) && ruleWords(link, view.rulebook)) || sentence;
  const odds = link.enabled ? view.answer?.links.get(key) : undefined;
  const editing = view.editing === key;

  const { endedBy } = odds ?? {};
  const ender = endedBy && view.wording.get(endedBy.key)?.label;
  const why = ender && `${ender} ${endedBy.pays ? 'pays' : 'ends the chain'} first`;
  const isPlain = odds?.total !== undefined || !view.hasDice;
  const result = odds && isPlain && (
    <LinkResult odds={odds} adjusts={link.type === 'adjust'} hasDice={view.hasDice} why={why} />
  );

  function replace(next: Readonly<Record<string, unknown>>): Problems {
    const problems = view.edit(parent, (list) =>
      list.map((each) => (each.id === link.id ? next : each)),
    );
    const id = String(next.id).trim() ? String(next.id) : link.type;
    if (editing) onId(problems.length === 0 ? id : link.id);
    return problems;
  }

  return (
    <div class={`link-card ${link.enabled ? '' : 'off'}`}>
      {controls.grip}
      {view.editedLinks.has(key) && (
        <span class="tag edited" title="It differs from the baseline">
          {view.editedLinks.get(key)}
        </span>
      )}
      <div class={`link-head ${rule.length > SHORT_RULE || odds?.total ? 'wordy' : ''}`}>
        <Icon name={iconOf(link)} />
        <h3>{label}</h3>
        <div class="link-rule">
          <p>{rule}</p> {odds?.total && result}
        </div>
        <div class="link-controls">
          <input
            type="checkbox"
            role="switch"
            class="switch"
            aria-label={`Use ${label}`}
            title="Switch on or off"
            checked={link.enabled}
            onChange={() => replace({ ...link, enabled: !link.enabled })}
          />
          <Button
            aria-label={`Edit ${label}`}
            aria-expanded={editing}
            onClick={() => view.setEditing(editing ? undefined : key)}
          >
            Edit
          </Button>
        </div>
        {controls.buttons}
      </div>
      <div class="link-body">
        {odds && !isPlain && (
          <LinkOdds odds={odds} before={view.answer?.baseline?.links.get(key)} why={why} />
        )}
        {!odds?.total && result}
        {!link.enabled && <p class="link-odds">Switched off: the chain skips it</p>}
        {link.enabled &&
          view.findings.get(key)?.map((finding) => <FindingNote finding={finding} />)}
        {view.warnings.get(key)?.map(
          // An open form marks a formula's warning at its spot.
          (warning) => !(editing && warning.offset !== undefined) && <Warning warning={warning} />,
        )}
        <Kept open={editing}>
          <LinkForm
            link={link}
            label={label}
            rulebook={view.rulebook}
            onEdit={replace}
            onRemove={onRemove}
          />
        </Kept>
      </div>
      {children && <div class="link-members">{children}</div>}
    </div>
  );
}
