import type { Camp, Run } from '../../arena/index.js';
import type { Session } from '../session/session.js';

export interface CampProps {
  session: Session;
  run: Run;
  camp: Camp;
}
