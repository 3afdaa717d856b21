import type { ReactNode } from 'react';
import type { Warning } from '../../shared/session/views';
import { chooseForModel } from '../choices/choose';
import { forgetStrays } from '../choices/edits';
import { Button } from '../components/Button';
import { Notice } from '../components/Notice';
import { useData, useDataSize, useImpact, useModel, useOverview, useProfiles } from '../engine/queries';
import type { StepId } from '../store/navigation-slice';
import { edit } from '../store/store';
import { inWindowWords } from '../text/controls';
import { Obstacle } from './Obstacle';
import { WayToMend } from './WayToMend';

function WarningAction({ message, remedy, choice }: Warning): ReactNode {
  const { value, fresh } = useOverview();
  if (remedy) return <Button onClick={() => chooseForModel(remedy.model)}>{remedy.label}</Button>;
  const known = value?.fields.map(({ field }) => field.name) ?? [];
  if (!choice || known.includes(choice.field)) return <WayToMend remedy={message} choice={choice} />;
  // A name that the model does not read has no row in which its choices could be withdrawn.
  return (
    <Button disabled={!fresh} onClick={() => edit(forgetStrays(known))}>
      Forget these choices
    </Button>
  );
}

function WarningNotice(warning: Warning): ReactNode {
  return (
    <Notice tone="warn" actions={<WarningAction {...warning} />}>
      {inWindowWords(warning.message)}
    </Notice>
  );
}

/** The first thing that stands in the way, on every step. Warnings show on the first, the last and their own. */
export function Banners({ step }: { step: StepId }): ReactNode {
  const [model, data, size] = [useModel(), useData(), useDataSize()];
  const [overview, profiles, impact] = [useOverview(), useProfiles(), useImpact()];
  const unreadable = model.problem ?? data.problem;
  const blocking = overview.problem ?? overview.value?.problem ?? size.problem ?? profiles.problem ?? impact.problem;
  // Load shows a file's problem beside the file.
  const problem = step === 'load' && unreadable ? undefined : (unreadable ?? blocking);
  const ofData = [...((size.value ?? data.value)?.warnings ?? []), ...(profiles.value?.warnings ?? [])];
  const warnings = [...(overview.value?.warnings ?? []), ...ofData.map((message): Warning => ({ message }))].filter(
    ({ choice }) => step === 'load' || step === 'export' || step === choice?.step,
  );
  if (!problem && !warnings.length) return null;
  return (
    <div className="banners">
      {problem && <Obstacle problem={problem} />}
      {warnings.map((warning) => (
        <WarningNotice key={warning.message} {...warning} />
      ))}
    </div>
  );
}
