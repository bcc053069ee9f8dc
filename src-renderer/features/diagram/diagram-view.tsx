import './diagram.css';
import type { DiagramOutline } from '@shared/features/diagram/contract';
import type { Shape } from '@shared/features/diagram/shape';
import { ChevronRight, Download, Focus, Maximize, Minus, Network, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { CommandButton } from '../../commands/command-button';
import { useQuery } from '../../engine/use-query';
import { Button, IconButton } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { Select } from '../../kit/fields';
import { MenuButton } from '../../kit/menu';
import { useCamera, ZOOM_STEP, zoomBy } from './camera';
import { PICTURE_FORMATS } from './commands';
import { messages } from './messages';
import { colourOptions, depthOptions } from './options';
import { depthOf, fitDiagram, focusOn, reshape, useDiagram, useDiagramInput } from './state';
import { Surface } from './surface';

const t = messages.common;

function Bar(): ReactNode {
  const { colourBy, depth, direction } = useDiagram();
  const saves = PICTURE_FORMATS.map((id) => ({ id, label: t(id), run: () => runCommand(`diagram.${id}`) }));
  return (
    <div className="view-bar diagram-bar">
      <Select
        label={t('colourBy')}
        options={colourOptions()}
        value={colourBy}
        onChange={(value) => useDiagram.setState({ colourBy: value })}
      />
      <Select<Shape['depth']>
        label={t('depth')}
        options={[{ value: 'auto', label: t('auto') }, ...depthOptions(), { value: 'all', label: t('all') }]}
        value={depthOf(depth)}
        onChange={(value) => void reshape({ depth: String(value), opened: [], closed: [] })}
      />
      <span data-turn={direction}>
        <IconButton
          icon={Network}
          label={t(direction === 'down' ? 'turnRight' : 'turnDown')}
          onPress={() => void reshape({ direction: direction === 'down' ? 'right' : 'down' })}
        />
      </span>
      <CommandButton id="diagram.focus" icon={Focus} />
      <span className="grow" />
      <MenuButton actions={saves}>
        <Button icon={Download}>{t('save')}</Button>
      </MenuButton>
    </div>
  );
}

function Trail({ lineage }: Pick<DiagramOutline, 'lineage'>): ReactNode {
  return (
    <nav className="diagram-trail" aria-label={t('focused')}>
      {lineage.slice(0, -1).map(({ id, title }) => (
        <Fragment key={id ?? ''}>
          <Button variant="quiet" onPress={() => void focusOn(id)}>
            <span className="truncate">{title}</span>
          </Button>
          <ChevronRight />
        </Fragment>
      ))}
      <strong className="truncate">{lineage.at(-1)?.title}</strong>
    </nav>
  );
}

function Zoom(): ReactNode {
  const scale = useCamera((camera) => camera.scale);
  const percent = scale < 0.01 ? '<1%' : `${Math.round(scale * 100)}%`;
  return (
    <div className="diagram-zoom">
      <IconButton icon={Minus} label={t('zoomOut')} keys="−" onPress={() => zoomBy(1 / ZOOM_STEP)} />
      <Button variant="quiet" aria-label={`${percent}. ${t('actualSize')}`} onPress={() => zoomBy(1 / scale)}>
        {percent}
      </Button>
      <IconButton icon={Plus} label={t('zoomIn')} keys="+" onPress={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} label={t('fit')} keys="0" onPress={() => void fitDiagram()} />
    </div>
  );
}

function Diagram(): ReactNode {
  const { data: outline } = useQuery('diagram.outline', useDiagramInput());
  return (
    <>
      <Bar />
      <div className="diagram">
        <Surface />
        {outline && outline.lineage.length > 1 && <Trail lineage={outline.lineage} />}
        <div className="diagram-corners">
          <ul className="diagram-legend" aria-label={t('legend')}>
            {outline?.legend.map(({ label, colour }) => (
              <li key={colour ?? ''} title={label}>
                <i style={{ background: colour ?? undefined, borderColor: colour ?? undefined }} />
                <span className="truncate">{label}</span>
              </li>
            ))}
          </ul>
          <Zoom />
        </div>
      </div>
    </>
  );
}

export const diagramView: View = { id: 'diagram', label: () => t('view'), component: Diagram, hasInspector: true };
